package org.goalpost.analysis.indicator;

import java.util.Arrays;

/** How near some points come to a front. Both are rows of minimised values; less is nearer. */
public final class Closeness {
  private Closeness() {}

  /**
   * IGD+ (Ishibuchi and others, 2015): the mean, over the front, of the distance to the nearest
   * point, counting only the objectives in which that point is worse.
   */
  public static double igdPlus(double[][] points, double[][] front) {
    double sum = 0;
    for (double[] target : front) {
      double nearest = Double.POSITIVE_INFINITY;
      for (double[] point : points) {
        double squares = 0;
        for (int j = 0; j < target.length && squares < nearest; j++) {
          double excess = Math.max(point[j] - target[j], 0);
          squares += excess * excess;
        }
        nearest = Math.min(nearest, squares);
      }
      sum += Math.sqrt(nearest);
    }
    return sum / front.length;
  }

  /**
   * Additive ε: the least amount by which all points must improve in every objective to be as good
   * as the whole front. It is negative if they are better already.
   */
  public static double epsilon(double[][] points, double[][] front) {
    double needed = Double.NEGATIVE_INFINITY;
    for (double[] target : front) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < points.length && least > needed; i++) {
        double shift = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < target.length; j++) {
          shift = Math.max(shift, points[i][j] - target[j]);
        }
        least = Math.min(least, shift);
      }
      needed = Math.max(needed, least);
    }
    return needed;
  }

  /** The rows that no other dominates, each once. */
  public static double[][] front(double[][] points) {
    double[][] sorted = new double[points.length][];
    // Adding 0 makes -0 and 0 equal in the order. A row then follows all that dominate it.
    Arrays.setAll(sorted, i -> Arrays.stream(points[i]).map(value -> value + 0).toArray());
    Arrays.sort(sorted, Arrays::compare);
    int kept = 0;
    for (double[] point : sorted) {
      int other = kept - 1;
      while (other >= 0 && !covers(sorted[other], point)) {
        other--;
      }
      if (other < 0) {
        sorted[kept++] = point;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  private static boolean covers(double[] one, double[] other) {
    for (int j = 0; j < one.length; j++) {
      if (one[j] > other[j]) {
        return false;
      }
    }
    return true;
  }
}
