package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;

/** Names the rules that stand in the way of a plan which the user has stated. */
final class Breaches {
  /** A rule counts as kept within this share of its size. */
  private static final double TOLERANCE = 1e-9;

  private static final int EXPLAINED = 20;

  private Breaches() {}

  /** Whether the model as it stands has a plan. */
  static boolean hasPlan(Run run) {
    return run.optimizer().minimize(Subproblem.minimizing(Linear.ZERO)).hasPoint();
  }

  /** Whether a point breaks a rule by more than rounding. */
  static boolean breaks(Constraint rule, double[] point) {
    double size = Math.abs(rule.expression().value(point));
    if (rule.expression() instanceof Linear row) {
      for (int term = 0; term < row.size(); term++) {
        size = Math.max(size, Math.abs(row.coefficient(term) * point[row.variable(term)]));
      }
    }
    return rule.violation(point) > TOLERANCE * size;
  }

  /** Ends a run on some broken rules, and says by how much each is broken at a point. */
  static Findings report(List<Constraint> broken, double[] point) {
    Findings findings = Findings.breaking(broken);
    for (Constraint rule : broken.subList(0, Math.min(EXPLAINED, broken.size()))) {
      double value = rule.expression().value(point);
      boolean over = value > rule.upper();
      findings =
          findings.withNote(
              "%s is %s %s its limit."
                  .formatted(
                      rule.name(), Sizes.text(rule.violation(point)), over ? "above" : "below"));
    }
    return findings;
  }

  /**
   * Keeps the bounds of {@code stated} and the rules {@code kept}, breaks the problem's own rules
   * by as little as that allows, and reports those.
   */
  static Findings least(Run run, Problem stated, List<Constraint> kept) {
    run.progress("finding the rules that are broken");
    List<Constraint> rules = stated.rules();
    List<Expression> excesses = new ArrayList<>();
    for (Constraint rule : rules) {
      Expression quantity = rule.expression();
      if (Double.isFinite(rule.upper())) {
        excesses.add(excess(quantity.plus(-rule.upper()), Sizes.unit(quantity, rule.upper())));
      }
      if (Double.isFinite(rule.lower())) {
        Expression shortfall = quantity.times(-1).plus(rule.lower());
        excesses.add(excess(shortfall, Sizes.unit(quantity, rule.lower())));
      }
    }
    Problem free = stated.toBuilder().constraints(List.of()).goals(List.of()).build();
    Outcome nearest =
        run.optimizer(free)
            .minimize(Subproblem.minimizing(Expressions.sum(excesses)).subjectTo(kept));
    if (!nearest.hasPoint()) {
      return Findings.breaking(kept);
    }
    double[] point = nearest.point();
    return report(rules.stream().filter(rule -> breaks(rule, point)).toList(), point);
  }

  private static Expression excess(Expression amount, double unit) {
    return Expressions.positivePart(amount).times(Math.scalb(1.0, -Math.getExponent(unit)));
  }
}
