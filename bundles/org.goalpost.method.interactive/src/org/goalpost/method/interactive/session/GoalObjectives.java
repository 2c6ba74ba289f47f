package org.goalpost.method.interactive.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;

/** Lets a dialogue weigh goals: each goal statement becomes the objective of missing it least. */
final class GoalObjectives {
  private GoalObjectives() {}

  /** Adds {@code deliveryMiss}, the sum of the unwanted deviations of {@code delivery[..]}. */
  static Problem addedTo(Problem problem) {
    Map<String, List<Goal>> statements = new LinkedHashMap<>();
    for (Goal goal : problem.goals()) {
      String name = goal.name().replaceFirst("(?s)\\[.*", "") + "Miss";
      while (isTaken(problem, name)) {
        name += "_";
      }
      statements.computeIfAbsent(name, unused -> new ArrayList<>()).add(goal);
    }
    Problem.Builder builder = problem.toBuilder();
    statements.forEach(
        (name, goals) -> {
          Expression miss = Expressions.sum(goals.stream().map(GoalObjectives::deviation).toList());
          builder.objective(new Objective(name, Sense.MINIMIZE, miss, goals.get(0).location()));
        });
    return builder.build();
  }

  private static boolean isTaken(Problem problem, String name) {
    return problem.objectives().stream().anyMatch(objective -> objective.name().equals(name));
  }

  private static Expression deviation(Goal goal) {
    Expression excess = goal.expression().plus(-goal.target());
    if (goal.under().unwanted() && goal.over().unwanted()) {
      return Expressions.abs(excess);
    }
    return Expressions.positivePart(goal.over().unwanted() ? excess : excess.times(-1));
  }
}
