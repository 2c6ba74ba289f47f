package org.goalpost.analysis.reduction;

import java.util.Arrays;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.Ranks;

/** Goes through all pairs of points. None is stored, since there can be hundreds of millions. */
final class Pairs {
  /** Hears of the points than which x is worse in just one of the new objectives. */
  @FunctionalInterface
  interface NearMisses {
    void found(int x, int worseIn, Batch others);
  }

  /** Some points, each with the most by which x is worse than it. It is filled again and again. */
  static final class Batch {
    final int[] points;
    final double[] errors;
    int size;

    Batch(int capacity) {
      points = new int[capacity];
      errors = new double[capacity];
    }
  }

  /** A tally counts in its high half the objectives where x is worse, and sums their numbers. */
  private static final int ONE = 1 << 16;

  final int count;
  final int objectives;
  final Effort effort;

  /** By objective and point. */
  private final double[][] values;

  Pairs(double[][] points, Effort effort) {
    this.effort = effort;
    count = points.length;
    objectives = points[0].length;
    values = new double[objectives][];
    Arrays.setAll(values, j -> Arrays.stream(points).mapToDouble(point -> point[j]).toArray());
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
        column[x] += weights[j] * values[j][x];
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
    return scan(columns, 0, (x, worseIn, others) -> {});
  }

  /** The same, and reports each pair that the loss of one more objective could spoil. */
  Loss loss(double[][] columns, NearMisses listener) {
    return scan(columns, 1, listener);
  }

  // The loops below are short and free of branches, whose outcomes would be random.
  private Loss scan(double[][] columns, int mostWorse, NearMisses listener) {
    int[][] ranks = Arrays.stream(columns).map(Ranks::shared).toArray(int[][]::new);
    int[] tallies = new int[count];
    Batch near = new Batch(count);
    Batch part = new Batch(count);
    Loss loss = Loss.NONE;
    for (int x = 0; x < count; x++) {
      effort.spend((long) count * columns.length);
      Arrays.fill(tallies, 0);
      for (int j = 0; j < ranks.length; j++) {
        tally(ranks[j], ranks[j][x], ONE + j, tallies);
      }
      collect(tallies, (mostWorse + 1) * ONE, near);
      Arrays.fill(near.errors, 0, near.size, 0);
      for (double[] column : values) {
        raiseErrors(column, column[x], near);
      }
      loss = loss.plus(total(select(near, tallies, 0, part)));
      for (int j = 0; mostWorse > 0 && j < ranks.length; j++) {
        listener.found(x, j, select(near, tallies, ONE + j, part));
      }
    }
    return loss;
  }

  private static void tally(int[] ranks, int own, int amount, int[] tallies) {
    for (int y = 0; y < tallies.length; y++) {
      tallies[y] += ((ranks[y] - own) >> 31) & amount;
    }
  }

  private static void collect(int[] tallies, int limit, Batch into) {
    int size = 0;
    for (int y = 0; y < tallies.length; y++) {
      into.points[size] = y;
      size += (tallies[y] - limit) >>> 31;
    }
    into.size = size;
  }

  private static void raiseErrors(double[] column, double own, Batch batch) {
    for (int i = 0; i < batch.size; i++) {
      batch.errors[i] = Math.max(batch.errors[i], own - column[batch.points[i]]);
    }
  }

  private static Batch select(Batch from, int[] tallies, int tally, Batch into) {
    int size = 0;
    for (int i = 0; i < from.size; i++) {
      into.points[size] = from.points[i];
      into.errors[size] = from.errors[i];
      size += ((tallies[from.points[i]] ^ tally) - 1) >>> 31;
    }
    into.size = size;
    return into;
  }

  private static Loss total(Batch batch) {
    double maximum = 0;
    double sum = 0;
    for (int i = 0; i < batch.size; i++) {
      maximum = Math.max(maximum, batch.errors[i]);
      sum += batch.errors[i];
    }
    return new Loss(maximum, sum);
  }
}
