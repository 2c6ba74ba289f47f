package org.goalpost.method.interactive;

import java.util.Arrays;
import java.util.List;

/**
 * Fits each worth as a linear function of the objectives by least squares, and finds where all the
 * fits are 0. Directions about which the scores say nothing are left at the mean of the places.
 */
final class Indifference {
  /** Turns a singular system into one whose solution is the shortest of the original's. */
  private static final double RIDGE = 1e-13;

  private Indifference() {}

  /**
   * The place at which no trade is worth making.
   *
   * @param places for each scored plan, its objectives from 0 at the ideal to 1 at the nadir
   * @param worths for each scored plan, the worth of improving each of those objectives
   */
  static double[] estimate(List<double[]> places, List<double[]> worths) {
    double[] centre = mean(places);
    double[] meanWorth = mean(worths);
    int size = centre.length;
    double[][] offsets = new double[places.size()][size];
    for (int i = 0; i < offsets.length; i++) {
      double[] place = places.get(i);
      Arrays.setAll(offsets[i], j -> place[j] - centre[j]);
    }
    double[][] slopes = new double[size][];
    for (int j = 0; j < size; j++) {
      int objective = j;
      double[] scores =
          worths.stream().mapToDouble(w -> w[objective] - meanWorth[objective]).toArray();
      slopes[j] = leastSquares(offsets, scores);
    }
    double[] step = leastSquares(slopes, Arrays.stream(meanWorth).map(worth -> -worth).toArray());
    double[] estimate = new double[size];
    for (int j = 0; j < size; j++) {
      double[] own = column(places, j);
      boolean flat = Arrays.stream(slopes[j]).allMatch(slope -> Math.abs(slope) < 1e-9);
      // Equal scores give no slope, only a direction: halfway on from the last place that way.
      double onward = meanWorth[j] > 0 ? own[0] / 2 : (own[own.length - 1] + 1) / 2;
      estimate[j] = flat && meanWorth[j] != 0 ? onward : centre[j] + step[j];
    }
    return estimate;
  }

  private static double[] column(List<double[]> rows, int j) {
    return rows.stream().mapToDouble(row -> row[j]).sorted().toArray();
  }

  private static double[] mean(List<double[]> rows) {
    double[] mean = new double[rows.get(0).length];
    Arrays.setAll(mean, j -> Arrays.stream(column(rows, j)).average().orElseThrow());
    return mean;
  }

  /** Solves (AᵀA + ridge) x = Aᵀb, which is positive definite and so needs no pivoting. */
  private static double[] leastSquares(double[][] a, double[] b) {
    int n = a[0].length;
    double[][] system = new double[n][n + 1];
    double trace = Double.MIN_NORMAL / RIDGE;
    for (int p = 0; p < n; p++) {
      for (int i = 0; i < a.length; i++) {
        for (int q = 0; q <= n; q++) {
          system[p][q] += a[i][p] * (q < n ? a[i][q] : b[i]);
        }
      }
      trace += system[p][p];
    }
    for (int p = 0; p < n; p++) {
      system[p][p] += RIDGE * trace;
    }
    for (int p = 0; p < n; p++) {
      for (int r = 0; r < n; r++) {
        double factor = r == p ? 0 : system[r][p] / system[p][p];
        for (int q = p; q <= n; q++) {
          system[r][q] -= factor * system[p][q];
        }
      }
    }
    double[] x = new double[n];
    Arrays.setAll(x, p -> system[p][n] / system[p][p]);
    return x;
  }
}
