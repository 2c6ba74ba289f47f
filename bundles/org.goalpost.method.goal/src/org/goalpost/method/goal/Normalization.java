package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;

/** What the deviations of goals without a tolerance are divided by. */
enum Normalization {
  NONE,
  TARGET,
  RANGE,
  NORM;

  static final Option<Normalization> OPTION =
      Option.choice(
          "normalize",
          NONE,
          "What each deviation is divided by, where its goal has no tolerance: nothing, the target,"
              + " the worst deviation in the pay-off table, or the Euclidean norm of the goal's"
              + " coefficients.");

  /** One positive scale for each goal. */
  double[] scales(Run run, List<Goal> goals) {
    double[] scales = new double[goals.size()];
    Arrays.fill(scales, 1);
    if (this == NONE || goals.stream().noneMatch(Normalization::needsScale)) {
      return scales;
    }
    double[] ranges = this == RANGE ? GoalPayoff.worstDeviations(run, goals) : scales;
    List<String> zeros = new ArrayList<>();
    for (int g = 0; g < scales.length; g++) {
      Goal goal = goals.get(g);
      if (needsScale(goal)) {
        double scale =
            switch (this) {
              case TARGET -> Math.abs(goal.target());
              case NORM -> norm(goal.name(), goal.expression(), goal.location());
              default -> ranges[g];
            };
        if (scale > 0) {
          scales[g] = scale;
        } else {
          zeros.add(goal.name());
        }
      }
    }
    Sizes.warnOfZero(run, name().toLowerCase(Locale.ROOT), zeros);
    return scales;
  }

  private static boolean needsScale(Goal goal) {
    return (goal.under().unwanted() && !goal.under().isFuzzy())
        || (goal.over().unwanted() && !goal.over().isFuzzy());
  }

  private static double norm(String name, Expression expression, SourceLocation location) {
    if (expression instanceof Linear row) {
      return Sizes.norm(row);
    }
    throw new InputException(
        location,
        name + " is not linear, so it has no norm",
        "Set normalize to target or range instead.");
  }
}
