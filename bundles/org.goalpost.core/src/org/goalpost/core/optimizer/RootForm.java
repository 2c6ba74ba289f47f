package org.goalpost.core.optimizer;

import java.util.Optional;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Risk;

/**
 * An expression {@code factor × variance + offset}. Minimising or bounding it is the same as doing
 * so to the standard deviation, which needs fewer tangents and stays accurate near 0.
 */
record RootForm(double factor, double offset, Risk stdev) {
  /** Recognises such an expression. */
  static Optional<RootForm> of(Expression expression) {
    if (expression instanceof Risk risk
        && risk.measure() == Risk.Measure.VARIANCE
        && risk.curvature().isConvex()) {
      return Optional.of(new RootForm(1, 0, risk.root()));
    }
    if (expression instanceof Combination sum
        && sum.linear().size() == 0
        && sum.terms().size() == 1) {
      Combination.Term term = sum.terms().get(0);
      return of(term.function())
          .map(v -> new RootForm(term.factor(), sum.linear().offset(), v.stdev));
    }
    return Optional.empty();
  }

  /** The same rule on the standard deviation, or the rule itself if it is of another form. */
  static Constraint rewrite(Constraint rule) {
    Optional<RootForm> form = of(rule.expression()).filter(f -> rule.isConvex());
    if (form.isEmpty()) {
      return rule;
    }
    double variance = form.get().varianceAt(form.get().factor > 0 ? rule.upper() : rule.lower());
    double limit = variance < 0 ? Double.NEGATIVE_INFINITY : Math.sqrt(variance);
    return new Constraint(
        rule.name(), form.get().stdev, Double.NEGATIVE_INFINITY, limit, rule.location());
  }

  /** The expression's value for a standard deviation. */
  double valueAt(double root) {
    return root < 0 ? offset : factor * root * root + offset;
  }

  /** How fast the expression grows with the standard deviation. */
  double slopeAt(double root) {
    return 2 * factor * root;
  }

  private double varianceAt(double value) {
    return (value - offset) / factor;
  }
}
