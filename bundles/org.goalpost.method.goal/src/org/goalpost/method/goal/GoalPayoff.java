package org.goalpost.method.goal;

import java.util.List;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.result.NoPlan;

/** The pay-off table of goals: each met as well as it can be, then the others in declared order. */
final class GoalPayoff {
  /** A deviation below this share of its goal's size is a solver's rounding. */
  private static final double ROUNDING = 1e-9;

  private GoalPayoff() {}

  /** The largest deviation of each goal in the table. */
  static double[] worstDeviations(Run run, List<Goal> goals) {
    List<Level> levels =
        goals.stream().map(goal -> Level.ofPenalty(goal.name(), Penalty.deviation(goal))).toList();
    double[] worst = new double[goals.size()];
    double[] firstRow = {};
    for (int row = 0; row < worst.length; row++) {
      // Where the first row is already at its best for this goal, the two rows are the same.
      if (row > 0 && deviation(goals.get(row), firstRow) == 0) {
        continue;
      }
      run.progress("pay-off table, row " + (row + 1) + " of " + worst.length);
      Descent descent = new Descent(run, run.optimizer(), List.of());
      if (!descent.minimize(levels.get(row))) {
        throw new NoPlan(descent.failure());
      }
      if (row > 0
          && deviation(goals.get(row), firstRow) <= deviation(goals.get(row), descent.point())) {
        continue;
      }
      for (int other = 0; other < worst.length; other++) {
        if (other != row) {
          descent.minimize(levels.get(other));
        }
      }
      if (!descent.isProved()) {
        run.warn("The pay-off table is not proved, so the ranges used as scales are estimates.");
      }
      firstRow = row == 0 ? descent.point() : firstRow;
      for (int g = 0; g < worst.length; g++) {
        worst[g] = Math.max(worst[g], deviation(goals.get(g), descent.point()));
      }
    }
    return worst;
  }

  /** The unwanted deviation, without a solver's rounding. */
  static double deviation(Goal goal, double[] point) {
    double size = Math.max(Math.abs(goal.target()), Sizes.unit(goal.expression(), goal.target()));
    double deviation = goal.deviation(point);
    return deviation > ROUNDING * size ? deviation : 0;
  }
}
