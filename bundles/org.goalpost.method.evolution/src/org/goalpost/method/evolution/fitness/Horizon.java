package org.goalpost.method.evolution.fitness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The automatic reference of one search: a little past the worst values on the front.
 *
 * <p>Were it taken from the population alone, a front that lost its reach in one objective would
 * pull the reference after it and never regain that reach. So the point that went furthest in each
 * objective is remembered until a member dominates it.
 */
public final class Horizon {
  private static final double LEAST_MARGIN = 0.1;
  private static final double GROWTH = 1.5;

  /** With many objectives, members may dominate so little of a tight box that no sample hits. */
  private static final double LEAST_COVER = 0.02;

  private static final double MOST_MARGIN = 100;

  private double[][] furthest = new double[0][];

  /** The reference for the next population, which is not empty. */
  public double[][] reference(double[][] points) {
    List<double[]> known = new ArrayList<>(Arrays.asList(points));
    for (double[] old : furthest) {
      if (!isCovered(old, points)) {
        known.add(old);
      }
    }
    double[][] all = known.toArray(double[][]::new);
    furthest = new double[points[0].length][];
    Arrays.setAll(furthest, j -> all[furthestIn(j, all)]);
    // With few objectives a wide margin keeps the ends of the front; with many it would keep only
    // ends.
    double usual = Math.max(LEAST_MARGIN, 1.0 / Math.max(1, furthest.length - 1));
    for (double margin = usual; ; margin *= GROWTH) {
      double[][] reference = {Box.beyond(all, margin)};
      if (margin > MOST_MARGIN || meanCover(points, new Box(points, reference)) >= LEAST_COVER) {
        return reference;
      }
    }
  }

  private static boolean isCovered(double[] old, double[][] points) {
    for (double[] point : points) {
      if (Fronts.isNoWorse(point, old)) {
        return true;
      }
    }
    return false;
  }

  /** The position of the first point with the worst value in this objective. */
  public static int furthestIn(int objective, double[][] points) {
    int furthest = 0;
    for (int i = 1; i < points.length; i++) {
      furthest = points[i][objective] > points[furthest][objective] ? i : furthest;
    }
    return furthest;
  }

  private static double meanCover(double[][] points, Box box) {
    double sum = 0;
    for (double[] point : points) {
      double cover = 1;
      for (int j = 0; j < point.length; j++) {
        cover *= 1 - box.share(j, point[j]);
      }
      sum += cover;
    }
    return sum / points.length;
  }
}
