package org.goalpost.method.evolution.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;

/**
 * What a search makes small: each objective, then the weighted deviations of each priority level.
 *
 * @param objectives the first of the criteria
 */
public record Criteria(List<String> names, List<Expression> losses, List<Objective> objectives) {
  /** Refuses a problem that has neither objectives nor goals. */
  public static Criteria of(Problem problem) {
    List<String> names = new ArrayList<>();
    List<Expression> losses = new ArrayList<>();
    for (Objective objective : problem.objectives()) {
      names.add(objective.name());
      losses.add(objective.loss());
    }
    Map<Integer, List<Expression>> levels = new TreeMap<>();
    for (Goal goal : problem.goals()) {
      List<Expression> level = levels.computeIfAbsent(goal.priority(), unused -> new ArrayList<>());
      Expression excess = goal.expression().plus(-goal.target());
      if (goal.over().unwanted()) {
        level.add(Expressions.positivePart(excess).times(goal.over().weight()));
      }
      if (goal.under().unwanted()) {
        level.add(Expressions.positivePart(excess.times(-1)).times(goal.under().weight()));
      }
    }
    levels.forEach(
        (priority, deviations) -> {
          names.add("priority " + priority);
          losses.add(Expressions.sum(deviations));
        });
    if (losses.isEmpty()) {
      throw new InputException(
          "an evolutionary method needs an objective or a goal",
          "Say what a good plan is with 'minimize', 'maximize' or 'goal'.");
    }
    return new Criteria(names, losses, problem.objectives());
  }

  /** How many there are. */
  public int size() {
    return losses.size();
  }

  /** Turns losses into values in the user's sign, and such values into losses. */
  public double[] flipped(double[] values) {
    double[] flipped = values.clone();
    for (int i = 0; i < objectives.size(); i++) {
      flipped[i] = flipped[i] * objectives.get(i).sense().sign() + 0.0;
    }
    return flipped;
  }
}
