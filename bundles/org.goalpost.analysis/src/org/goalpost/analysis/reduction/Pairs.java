package org.goalpost.analysis.reduction;

import java.util.Arrays;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.Ranks;

/** Goes through all pairs of points. None is stored, since there can be hundreds of millions. */
final class Pairs {
  /** Hears of a pair in which x is worse than y in just one of the new objectives. */
  @FunctionalInterface
  interface NearMiss {
    void found(int x, int y, int worseIn, double error);
  }

  final int count;
  final int objectives;
  final Effort effort;

  /** Point after point. */
  final double[] values;

  Pairs(double[][] points, Effort effort) {
    this.effort = effort;
    count = points.length;
    objectives = points[0].length;
    values = Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The weights that keep one objective as it is. */
  double[] unit(int objective) {
    double[] weights = new double[objectives];
    weights[objective] = 1;
    return weights;
  }

  /** Every point's value in a new objective. */
  double[] column(double[] weights) {
    double[] column = new double[count];
    for (int x = 0; x < count; x++) {
      for (int j = 0; j < objectives; j++) {
        column[x] += weights[j] * values[x * objectives + j];
      }
    }
    return column;
  }

  Reduction reduction(double[][] weights, Loss loss) {
    double pairs = Math.max(1, count * (count - 1.0));
    return new Reduction(weights, loss.maximum(), loss.sum() / pairs);
  }

  /** The errors under some new objectives, given by their columns. */
  Loss loss(double[][] columns) {
    return scan(columns, 0, (x, y, worseIn, error) -> {});
  }

  /** The same, and reports each pair that the loss of one more objective could spoil. */
  Loss loss(double[][] columns, NearMiss listener) {
    return scan(columns, 1, listener);
  }

  private Loss scan(double[][] columns, int mostWorse, NearMiss listener) {
    int[][] ranks = Arrays.stream(columns).map(Ranks::shared).toArray(int[][]::new);
    int[] worse = new int[count];
    int[] near = new int[count];
    double maximum = 0;
    double sum = 0;
    for (int x = 0; x < count; x++) {
      effort.spend((long) count * columns.length);
      Arrays.fill(worse, 0);
      for (int[] rank : ranks) {
        countWorse(rank, rank[x], worse);
      }
      int found = 0;
      for (int y = 0; y < count; y++) {
        near[found] = y;
        found += (worse[y] - mostWorse - 1) >>> 31;
      }
      for (int i = 0; i < found; i++) {
        int y = near[i];
        double error = error(x, y);
        if (worse[y] == 0) {
          maximum = Math.max(maximum, error);
          sum += error;
        } else {
          int worseIn = 0;
          for (int j = 1; j < ranks.length; j++) {
            worseIn += j & ((ranks[j][y] - ranks[j][x]) >> 31);
          }
          listener.found(x, y, worseIn, error);
        }
      }
    }
    return new Loss(maximum, sum);
  }

  /** Free of branches, so that the compiler uses vector instructions. */
  private static void countWorse(int[] ranks, int own, int[] worse) {
    for (int y = 0; y < worse.length; y++) {
      worse[y] += (ranks[y] - own) >>> 31;
    }
  }

  /** The most by which x is worse than y, or 0. Positive doubles are ordered as their bits are. */
  private double error(int x, int y) {
    long most = 0;
    for (int j = 0; j < objectives; j++) {
      double excess = values[x * objectives + j] - values[y * objectives + j];
      most = Math.max(most, Double.doubleToRawLongBits(excess));
    }
    return Double.longBitsToDouble(most);
  }
}
