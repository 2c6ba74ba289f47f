package org.goalpost.method.goal;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;

/** The balance point (Galperin and Wiecek 1999): minimises θ, with f_j ≤ ideal_j + θ d_j. */
public final class BalanceMethod extends GoalMethod {
  private static final Option<List<Double>> DIRECTION =
      Option.numbers(
          "direction",
          0,
          Double.POSITIVE_INFINITY,
          "For each objective, how much of it is given up in one step from the ideal; above 0. By"
              + " default, the ranges in the pay-off table.");

  @Override
  public List<Option<?>> options() {
    return List.of(DIRECTION, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    if (run.problem().objectives().isEmpty() && !run.problem().goals().isEmpty()) {
      throw new InputException(
          run.problem().goals().get(0).location(),
          "the method balance weighs objectives, and this model has only goals",
          "Use the method chebyshev, which balances goals.");
    }
    double[] direction = Ideals.perObjective(run, DIRECTION);
    if (Arrays.stream(direction).anyMatch(step -> step == 0)) {
      throw new InputException(
          "option direction has a 0",
          "Give numbers above 0, or use the method attainment to hold an objective at a target.");
    }
    PayoffTable table = Ideals.table(run);
    double[] ideal = AttainmentMethod.ideal(run, table);
    double[] steps = direction.length == 0 ? Ideals.ranges(run, table) : direction;
    return new SaddlePoint(run, ideal, steps)
        .explain(AttainmentMethod.approach(run, "the distance from the ideal", ideal, steps));
  }
}
