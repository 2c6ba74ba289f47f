package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;

/** A sum under way. */
final class Total {
  private final Linear.Builder linear = new Linear.Builder();
  private final List<Expression> curved = new ArrayList<>();
  private final List<Double> factors = new ArrayList<>();
  private int terms;

  void addVariable(int variable, double factor) {
    linear.add(variable, factor);
    terms++;
  }

  void addConstant(double value) {
    linear.addConstant(value);
  }

  void add(Expression expression, double factor) {
    if (expression instanceof Linear part) {
      linear.add(part, factor);
      terms += part.size();
    } else {
      curved.add(expression);
      factors.add(factor);
      terms++;
    }
  }

  /** How many terms it holds in memory. */
  int terms() {
    return terms;
  }

  Expression build() {
    if (curved.isEmpty()) {
      return linear.build();
    }
    curved.add(linear.build());
    factors.add(1.0);
    return Expressions.weightedSum(curved, factors.stream().mapToDouble(f -> f).toArray());
  }

  /** The value of an expression that holds no variables. */
  static OptionalDouble constant(Expression expression) {
    return expression instanceof Linear linear && linear.size() == 0
        ? OptionalDouble.of(linear.offset())
        : OptionalDouble.empty();
  }

  /** The constant term. */
  static double offset(Expression expression) {
    if (expression instanceof Combination sum) {
      return sum.linear().offset();
    }
    return expression instanceof Linear linear ? linear.offset() : 0;
  }

  /** Refuses an expression whose numbers overflowed. */
  static Expression finite(Expression expression, EObject part) {
    boolean finite = Double.isFinite(offset(expression));
    Expression flat = expression;
    if (expression instanceof Combination sum) {
      flat = sum.linear();
      finite &= sum.terms().stream().allMatch(term -> Double.isFinite(term.factor()));
    }
    for (int i = 0; flat instanceof Linear linear && i < linear.size(); i++) {
      finite &= Double.isFinite(linear.coefficient(i));
    }
    if (!finite) {
      throw tooLarge(part);
    }
    return expression;
  }

  static double finite(double value, EObject part) {
    if (!Double.isFinite(value)) {
      throw tooLarge(part);
    }
    return value;
  }

  private static Fault tooLarge(EObject part) {
    return new Fault(part, "the result is too large for a number", "Use larger units.");
  }
}
