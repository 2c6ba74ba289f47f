package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/**
 * Writes goals out as a textbook does: a variable for each deviation, an objective per priority.
 */
final class Priorities {
  private Priorities() {}

  /** The priorities come before the problem's own objectives, as they do in a solve. */
  static Problem asObjectives(Problem problem) {
    Problem.Builder plain = problem.toBuilder().goals(List.of());
    Map<Integer, Linear.Builder> penalties = new TreeMap<>();
    for (Goal goal : problem.goals()) {
      Linear.Builder penalty =
          penalties.computeIfAbsent(goal.priority(), p -> new Linear.Builder());
      Linear.Builder deviations = new Linear.Builder();
      if (goal.under().unwanted()) {
        deviations.add(deviation(plain, "under_", goal, goal.under(), penalty), 1);
      }
      if (goal.over().unwanted()) {
        deviations.add(deviation(plain, "over_", goal, goal.over(), penalty), -1);
      }
      plain.constraint(
          new Constraint(
              goal.name(),
              goal.expression().plus(deviations.build()),
              goal.under().unwanted() ? goal.target() : NEGATIVE_INFINITY,
              goal.over().unwanted() ? goal.target() : POSITIVE_INFINITY,
              goal.location()));
    }
    List<Objective> objectives = new ArrayList<>();
    penalties.forEach((p, sum) -> objectives.add(Objective.minimize("priority" + p, sum.build())));
    objectives.addAll(problem.objectives());
    return plain.objectives(objectives).build();
  }

  private static int deviation(
      Problem.Builder plain, String prefix, Goal goal, Goal.Side side, Linear.Builder penalty) {
    int index =
        plain.variable(
            new Variable(prefix + goal.name(), false, 0, side.tolerance(), goal.location()));
    double scale = side.isFuzzy() && side.tolerance() > 0 ? side.tolerance() : 1;
    penalty.add(index, side.weight() / scale);
    return index;
  }
}
