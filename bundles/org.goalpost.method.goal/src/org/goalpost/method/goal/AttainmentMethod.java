package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Objective;

/** Goal attainment (Hwang and Masud 1979): minimises w, with f_j - g_j w ≤ b_j. */
public final class AttainmentMethod extends GoalMethod {
  private static final Option<List<Double>> TARGETS =
      Option.numbers(
          "targets",
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          "One target for each objective. By default the model's goals are attained, or if it has"
              + " none, the ideal of each objective.");
  private static final Option<List<Double>> WEIGHTS =
      Option.numbers(
          "weights",
          0,
          Double.POSITIVE_INFINITY,
          "For each objective, its share of any miss: the smaller, the closer it stays to its"
              + " target, and 0 makes the target a hard limit. By default, the ranges in the pay-off"
              + " table.");

  @Override
  public List<Option<?>> options() {
    return List.of(TARGETS, WEIGHTS, Normalization.OPTION, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    double[] targets = Ideals.perObjective(run, TARGETS);
    double[] weights = Ideals.perObjective(run, WEIGHTS);
    if (!run.problem().goals().isEmpty() && targets.length == 0 && weights.length == 0) {
      return ofGoals(run);
    }
    if (weights.length > 0 && Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new InputException("option weights is 0 for every objective", "Raise at least one.");
    }
    List<Objective> objectives = run.problem().objectives();
    double[] losses =
        IntStream.range(0, targets.length)
            .mapToDouble(j -> objectives.get(j).sense().sign() * targets[j])
            .toArray();
    if (targets.length == 0 || weights.length == 0) {
      PayoffTable table = Ideals.table(run);
      losses = targets.length == 0 ? ideal(run, table) : losses;
      weights = weights.length == 0 ? Ideals.ranges(run, table) : weights;
    }
    return approach(run, "the attainment factor", losses, weights);
  }

  /** The least loss of each objective. */
  static double[] ideal(Run run, PayoffTable table) {
    return IntStream.range(0, run.problem().objectives().size())
        .mapToDouble(table::ideal)
        .toArray();
  }

  /** Finds the least w for which every loss is at most {@code origin + w × direction}. */
  static Findings approach(Run run, String name, double[] origin, double[] direction) {
    if (!run.problem().goals().isEmpty()) {
      run.warn("This run weighs the objectives alone. Of the goals, only tolerances count.");
    }
    List<Expression> steps = new ArrayList<>();
    List<Constraint> hard = new ArrayList<>();
    for (int j = 0; j < origin.length; j++) {
      Objective objective = run.problem().objectives().get(j);
      if (direction[j] > 0) {
        steps.add(objective.loss().plus(-origin[j]).times(1 / direction[j]));
      } else {
        hard.add(
            Constraint.atMost("the target of " + objective.name(), objective.loss(), origin[j]));
      }
    }
    GoalProgram program =
        GoalProgram.overObjectives(run, List.of(Level.of(name, Expressions.max(steps))));
    Findings findings =
        program.solve(run, new Descent(run, run.optimizer(), hard), program::withAchievement);
    if (findings.status() == Status.INFEASIBLE && !hard.isEmpty() && Breaches.hasPlan(run)) {
      return Findings.breaking(hard)
          .withNote("A weight of 0 makes a target a hard limit, and no plan reaches these.");
    }
    return findings;
  }

  /** As Chebyshev goal programming, but w goes below 0 where every target can be beaten. */
  private static Findings ofGoals(Run run) {
    Penalties penalties = Penalties.pooled(run);
    List<Expression> steps =
        penalties.all().stream()
            .flatMap(penalty -> penalty.misses().stream())
            .filter(miss -> miss.rate() > 0)
            .map(Penalty.Miss::priced)
            .toList();
    Expression factor = steps.isEmpty() ? penalties.largest() : Expressions.max(steps);
    Findings findings =
        GoalProgram.minimax(run, Level.of("the attainment factor", factor), penalties).solve(run);
    return findings.status() == Status.UNBOUNDED
        ? findings.withNote("Every goal can be beaten by any amount. A bound may be missing.")
        : findings;
  }
}
