package org.goalpost.method.front;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.method.PayoffTable;

/** Distances between solutions, with each objective measured by its range in the pay-off table. */
final class ObjectiveSpace {
  private final double[] ranges;

  ObjectiveSpace(PayoffTable payoff) {
    ranges = new double[payoff.rows().size()];
    Arrays.setAll(
        ranges,
        j -> payoff.range(j) > 0 ? payoff.range(j) : Math.max(1, Math.abs(payoff.ideal(j))));
  }

  double range(int objective) {
    return ranges[objective];
  }

  double[] place(FrontPoint point) {
    double[] place = new double[ranges.length];
    Arrays.setAll(place, j -> point.loss(j) / ranges[j]);
    return place;
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(sum);
  }

  /** The distance to the nearest of some places; infinite if there are none. */
  static double clearance(double[] place, List<double[]> others) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double[] other : others) {
      nearest = Math.min(nearest, distance(place, other));
    }
    return nearest;
  }
}
