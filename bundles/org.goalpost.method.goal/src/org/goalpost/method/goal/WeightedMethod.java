package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;

/** Weighted goal programming, or for a model without goals a weighted sum of its objectives. */
public final class WeightedMethod extends GoalMethod {
  private static final Option<List<Double>> WEIGHTS =
      Option.numbers(
          "weights",
          0,
          Double.POSITIVE_INFINITY,
          "For a model without goals, one weight for each objective; 1 each by default. A goal"
              + " states its weight in the model.");

  @Override
  public List<Option<?>> options() {
    return List.of(Normalization.OPTION, WEIGHTS, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    List<Goal> goals = run.problem().goals();
    if (goals.isEmpty() && !run.problem().objectives().isEmpty()) {
      return overObjectives(run);
    }
    if (!goals.isEmpty() && !run.option(WEIGHTS).isEmpty()) {
      throw new InputException(
          goals.get(0).location(),
          "option weights is for objectives, but this model has goals",
          "Write 'weight 2' after a goal's target. A param can serve as the weight.");
    }
    Penalties penalties = Penalties.pooled(run);
    Level sum = Level.ofPenalty("the sum of penalties", penalties.sum());
    return GoalProgram.overGoals(run, List.of(sum), penalties).solve(run);
  }

  private static Findings overObjectives(Run run) {
    List<Objective> objectives = run.problem().objectives();
    double[] weights = Ideals.perObjective(run, WEIGHTS);
    if (weights.length == 0) {
      weights = new double[objectives.size()];
      Arrays.fill(weights, 1);
    } else if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new InputException("option weights is 0 for every objective", "Raise at least one.");
    }
    double[] scales = scales(run);
    double[] rates = new double[weights.length];
    for (int j = 0; j < rates.length; j++) {
      rates[j] = weights[j] / scales[j];
    }
    Expression sum =
        Expressions.weightedSum(objectives.stream().map(Objective::loss).toList(), rates);
    Findings findings =
        GoalProgram.overObjectives(run, List.of(Level.of("the weighted sum", sum))).solve(run);
    if (run.option(Normalization.OPTION) == Normalization.NONE
        && !findings.candidates().isEmpty()) {
      double[] point = findings.candidates().get(0).point();
      List<Sizes.Term> terms = new ArrayList<>();
      for (Objective objective : objectives) {
        double value = Math.abs(objective.expression().value(point));
        double size = Math.max(value, Sizes.unit(objective.expression(), value));
        terms.add(new Sizes.Term(objective.name(), size, weights[terms.size()]));
      }
      Sizes.warnIfUnlike(run, terms);
    }
    return findings;
  }

  private static double[] scales(Run run) {
    Normalization normalization = run.option(Normalization.OPTION);
    if (normalization == Normalization.NONE || normalization == Normalization.NORM) {
      // These two do not look at the targets, so the pay-off table can be spared.
      return normalization.scales(
          run, run.problem().objectives().stream().map(o -> Ideals.asGoal(o, 0)).toList());
    }
    return Penalties.of(run, normalization).all().stream().mapToDouble(Penalty::scale).toArray();
  }
}
