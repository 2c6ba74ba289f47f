package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Goal.Side;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.NoPlan;

/** Targets and scales for objectives, which state none of their own. */
final class Ideals {
  private Ideals() {}

  /** The whole pay-off table of the objectives. */
  static PayoffTable table(Run run) {
    if (run.problem().objectives().isEmpty()) {
      throw new InputException(
          run.problem().name() + " has no goal and no objective for this method to weigh",
          "Add a line that starts with goal, minimize or maximize.");
    }
    // The solve that the table is for needs its share too.
    run.shareTime(run.problem().objectives().size() + 1);
    PayoffTable table = PayoffTable.of(run);
    if (!table.isWhole()) {
      throw new NoPlan(table.status());
    }
    if (table.status() != Status.OPTIMAL) {
      run.warn("The pay-off table is not proved, so the ideals and ranges are estimates.");
    }
    return table;
  }

  /** The range of each objective, with 1 and a warning in place of 0. */
  static double[] ranges(Run run, PayoffTable table) {
    List<Objective> objectives = run.problem().objectives();
    double[] ranges = new double[objectives.size()];
    List<String> zeros = new ArrayList<>();
    for (int j = 0; j < ranges.length; j++) {
      ranges[j] = table.range(j);
      if (ranges[j] == 0) {
        ranges[j] = 1;
        zeros.add(objectives.get(j).name());
      }
    }
    Sizes.warnOfZero(run, "range", zeros);
    return ranges;
  }

  /** For each objective, the goal of reaching its ideal. */
  static List<Goal> asGoals(Run run, PayoffTable table) {
    List<Goal> goals = new ArrayList<>();
    for (Objective objective : run.problem().objectives()) {
      goals.add(asGoal(objective, objective.sense().sign() * table.ideal(goals.size())));
    }
    return goals;
  }

  /** The goal of doing at least as well as a target. */
  static Goal asGoal(Objective objective, double target) {
    boolean most = objective.sense() == Sense.MAXIMIZE;
    return new Goal(
        objective.name(),
        objective.expression(),
        target,
        most ? Side.weighing(1) : Side.FREE,
        most ? Side.FREE : Side.weighing(1),
        1,
        objective.location());
  }

  /** The numbers that the user gave, one for each objective; empty if they gave none. */
  static double[] perObjective(Run run, Option<List<Double>> option) {
    List<Double> given = run.option(option);
    List<String> names = run.problem().objectives().stream().map(Objective::name).toList();
    if (!given.isEmpty() && given.size() != names.size()) {
      throw new InputException(
          "option %s needs one number for each objective: %d, not %d"
              .formatted(option.name(), names.size(), given.size()),
          names.isEmpty()
              ? "Leave it out: the model has no objective."
              : "Give one for each of " + String.join(", ", names) + ", in that order.");
    }
    return given.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
