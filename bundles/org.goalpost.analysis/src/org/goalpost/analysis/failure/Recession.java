package org.goalpost.analysis.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;

/**
 * The directions in which a solution can move for ever while a loss falls. Integer variables need
 * no care: a multiple of a rational direction is whole.
 */
final class Recession {
  private static final double NOISE = 1e-9;

  private final List<Variable> steps = new ArrayList<>();
  private final List<Constraint> cone = new ArrayList<>();
  private final Expression fall;
  private double largestCoefficient;

  Recession(Problem problem, Expression loss) {
    fall = slope(loss);
    // Any fall would do; one of this size keeps the steps near 1, whatever the objective's units.
    cone.add(Constraint.atMost("the objective", fall, -Math.max(largestCoefficient, 1e-300)));
    for (Variable variable : problem.variables()) {
      steps.add(Variable.real(variable.name(), limit(variable.lower()), limit(variable.upper())));
    }
    for (Constraint rule : problem.rules()) {
      if (Double.isFinite(rule.lower()) || Double.isFinite(rule.upper())) {
        Expression slope = slope(rule.expression());
        cone.add(
            new Constraint(
                rule.name(), slope, limit(rule.lower()), limit(rule.upper()), rule.location()));
      }
    }
  }

  /** The direction with the least sum of steps, which moves few variables; empty if none. */
  Optional<double[]> direction(Inquiry inquiry, double share) {
    List<Expression> lengths = new ArrayList<>();
    for (int j = 0; j < steps.size(); j++) {
      Linear step = Linear.of(j);
      Variable range = steps.get(j);
      lengths.add(
          range.lower() == 0 ? step : range.upper() == 0 ? step.times(-1) : Expressions.abs(step));
    }
    Subproblem shortest = Subproblem.minimizing(Expressions.sum(lengths));
    return Optional.of(inquiry.ask(steps, cone, shortest, share))
        .filter(Outcome::hasPoint)
        .map(Outcome::point)
        .filter(direction -> fall.value(direction) < 0);
  }

  /** The variables that a direction moves; first the one that does most to lower the loss. */
  List<Integer> movers(double[] direction) {
    double longest = 0;
    for (double step : direction) {
      longest = Math.max(longest, Math.abs(step));
    }
    double least = NOISE * longest;
    double[] effect = new double[direction.length];
    if (fall instanceof Linear terms) {
      for (int t = 0; t < terms.size(); t++) {
        effect[terms.variable(t)] = terms.coefficient(t) * direction[terms.variable(t)];
      }
    }
    return IntStream.range(0, direction.length)
        .filter(j -> Math.abs(direction[j]) > least)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(j -> effect[j])
                .thenComparingDouble(j -> -Math.abs(direction[j])))
        .toList();
  }

  private static double limit(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  /** The rate at which an expression grows far along a direction: its recession function. */
  private Expression slope(Expression expression) {
    if (expression instanceof Linear linear) {
      for (int t = 0; t < linear.size(); t++) {
        largestCoefficient = Math.max(largestCoefficient, Math.abs(linear.coefficient(t)));
      }
      return linear.plus(-linear.offset());
    }
    if (expression instanceof Combination sum) {
      List<Expression> parts = new ArrayList<>(List.of(slope(sum.linear())));
      sum.terms().forEach(term -> parts.add(slope(term.function()).times(term.factor())));
      return Expressions.sum(parts);
    }
    if (expression instanceof Maximum maximum) {
      return Expressions.max(maximum.arguments().stream().map(this::slope).toList());
    }
    Risk risk = (Risk) expression;
    List<Expression> slopes = risk.loss().outcomes().stream().map(this::slope).toList();
    double[] probabilities =
        IntStream.range(0, slopes.size()).mapToDouble(risk.loss()::probability).toArray();
    if (risk.measure() != Risk.Measure.VARIANCE) {
      return risk.of(new Uncertain(slopes, probabilities));
    }
    // A variance outgrows anything linear, unless what it squares stands still.
    for (Expression slope : slopes) {
      cone.add(
          switch (risk.deviation()) {
            case FROM_MEAN, ABOVE_MEAN ->
                Constraint.exactly("a variance", slope.minus(slopes.get(0)), 0);
            case FROM_ZERO -> Constraint.exactly("a variance", slope, 0);
            case ABOVE_ZERO -> Constraint.atMost("a variance", slope, 0);
          });
    }
    return Linear.ZERO;
  }
}
