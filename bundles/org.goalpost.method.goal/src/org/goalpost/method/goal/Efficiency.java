package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Objective;

/**
 * Finds out whether a plan is dominated, and replaces it by one that is not: the sum of the
 * criteria is minimised while none may get worse.
 */
final class Efficiency {
  static final Option<Boolean> IMPROVE =
      Option.flag(
          "improve",
          true,
          "Replace a dominated plan by one that is at least as good in every respect. This costs"
              + " one more solve.");

  /** Changes below this share of a criterion's size are rounding. */
  private static final double ROUNDING = 1e-9;

  /** Changes below this share are within a solver's tolerance, and not worth a word. */
  private static final double NOTICEABLE = 1e-6;

  /**
   * One respect in which a plan can be better.
   *
   * @param loss less is better, also beyond a goal's target
   * @param shown the same in the user's sign and units
   */
  record Criterion(String name, Expression loss, Expression shown) {
    static Criterion of(Objective objective) {
      return new Criterion(objective.name(), objective.loss(), objective.expression());
    }

    /** How much better the second plan is, as a share of this criterion's size. */
    double gain(double[] from, double[] to) {
      double before = loss.value(from);
      double size = Math.max(Math.abs(before), Sizes.unit(loss, shown.value(from)));
      return (before - loss.value(to)) / size;
    }
  }

  private Efficiency() {}

  /** Moves a search to a nondominated plan, or warns of why that could not be done. */
  static void restore(Run run, Descent descent, List<Criterion> criteria) {
    run.progress("looking for a plan that dominates this one");
    double[] point = descent.point();
    List<Constraint> noWorse = new ArrayList<>();
    double[] weights = new double[criteria.size()];
    for (Criterion criterion : criteria) {
      double unit = Sizes.unit(criterion.loss(), criterion.shown().value(point));
      // A power of two leaves whole coefficients whole, up to one common factor.
      weights[noWorse.size()] = Math.scalb(1.0, -Math.getExponent(unit));
      noWorse.add(
          Constraint.atMost(criterion.name(), criterion.loss(), criterion.loss().value(point)));
    }
    List<Expression> losses = criteria.stream().map(Criterion::loss).toList();
    Outcome outcome = descent.attempt(Expressions.weightedSum(losses, weights), noWorse);
    if (outcome.hasPoint()) {
      double[] better = outcome.point();
      if (criteria.stream().anyMatch(criterion -> criterion.gain(point, better) > ROUNDING)) {
        descent.moveTo(better);
      }
    }
    if (outcome.status() == Status.UNBOUNDED) {
      run.warn(
          "Some goal or objective can improve without limit at no cost to the others, so every"
              + " plan is dominated. The first plan found is kept; a bound may be missing.");
    } else if (!outcome.isOptimal()) {
      run.warn("The search for a plan that dominates this one was not finished.");
    }
  }

  /** Says what was gained, if the last plan dominates the first. */
  static Optional<String> gains(List<Criterion> criteria, double[] first, double[] last) {
    List<String> gains = new ArrayList<>();
    for (Criterion criterion : criteria) {
      double gain = criterion.gain(first, last);
      if (gain < -NOTICEABLE) {
        return Optional.empty();
      }
      if (gain > NOTICEABLE) {
        String from = Sizes.text(criterion.shown().value(first));
        String to = Sizes.text(criterion.shown().value(last));
        gains.add(criterion.name() + " from " + from + " to " + to);
      }
    }
    return gains.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The first plan found was dominated. This one is no worse in any respect, and improves "
                + Sizes.listed(gains)
                + ".");
  }
}
