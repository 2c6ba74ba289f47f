package org.goalpost.method.evolution.fitness;

import java.util.stream.IntStream;

/** The least box that holds all that some points dominate, up to a reference set (equation 10). */
public final class Box {
  private final double[] lower;
  private final double[] upper;

  /** For at least one point and one reference. */
  public Box(double[][] points, double[][] references) {
    lower = least(points);
    upper = greatest(references);
  }

  /** The least value in each objective. */
  public static double[] least(double[][] points) {
    double[] least = points[0].clone();
    for (double[] point : points) {
      for (int j = 0; j < least.length; j++) {
        least[j] = Math.min(least[j], point[j]);
      }
    }
    return least;
  }

  /** The greatest value in each objective. */
  public static double[] greatest(double[][] points) {
    double[] greatest = points[0].clone();
    for (double[] point : points) {
      for (int j = 0; j < greatest.length; j++) {
        greatest[j] = Math.max(greatest[j], point[j]);
      }
    }
    return greatest;
  }

  /** A point past the worst values by a multiple of each range, or by 1 where there is no range. */
  public static double[] beyond(double[][] points, double margin) {
    double[] best = least(points);
    double[] reference = greatest(points);
    for (int j = 0; j < best.length; j++) {
      double range = reference[j] - best[j];
      double past = reference[j] + (range > 0 ? margin * range : 1);
      reference[j] = Math.max(past, Math.nextUp(reference[j]));
    }
    return reference;
  }

  boolean isEmpty() {
    return IntStream.range(0, lower.length).anyMatch(j -> !(lower[j] < upper[j]));
  }

  int objectives() {
    return lower.length;
  }

  /** Where a value lies along one side, from 0 to 1. */
  double share(int objective, double value) {
    double share = (value - lower[objective]) / (upper[objective] - lower[objective]);
    return share > 0 ? (share < 1 ? share : 1) : 0;
  }

  /** The factor that turns a share of the box into a volume. */
  public double volume() {
    double volume = 1;
    for (int j = 0; j < lower.length; j++) {
      volume *= Math.max(0, upper[j] - lower[j]);
    }
    return volume;
  }
}
