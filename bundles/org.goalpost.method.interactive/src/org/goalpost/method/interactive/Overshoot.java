package org.goalpost.method.interactive;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;

/**
 * Tangents approach a variance from below, so a plan can pass its limit in the ninth digit. A tiny
 * step towards another plan with the same integers takes that back, and by convexity breaks no
 * rule.
 */
final class Overshoot {
  /** A longer step would change the other objectives by more than the optimizer's own gap. */
  private static final double LONGEST_STEP = 1e-7;

  private static final int HALVINGS = 40;

  private Overshoot() {}

  /** The plan within its limits, or as it is if no known plan leads there. */
  static Plan removed(
      Landscape landscape, List<Variable> variables, Plan found, double[] limits, Plan start) {
    double[] point = found.point();
    for (int j = 0; j < limits.length; j++) {
      Expression loss = landscape.loss(j);
      double limit = limits[j];
      double[] from = point;
      if (!(loss instanceof Linear) && loss.value(from) > limit) {
        Optional<double[]> target =
            Stream.concat(Stream.of(start), landscape.corners().stream())
                .map(Plan::point)
                .filter(to -> haveSameIntegers(variables, from, to))
                .filter(to -> loss.value(blend(from, to, LONGEST_STEP)) <= limit)
                .findFirst();
        point = target.map(to -> nearestWithin(loss, limit, from, to)).orElse(from);
      }
    }
    return landscape.plan(point, found.isProved());
  }

  private static double[] nearestWithin(Expression loss, double limit, double[] from, double[] to) {
    double outside = 0;
    double inside = LONGEST_STEP;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (outside + inside) / 2;
      if (loss.value(blend(from, to, middle)) <= limit) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return blend(from, to, inside);
  }

  private static boolean haveSameIntegers(List<Variable> variables, double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(i -> !variables.get(i).integer() || a[i] == b[i]);
  }

  private static double[] blend(double[] from, double[] to, double step) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> from[i] + step * (to[i] - from[i]));
    return point;
  }
}
