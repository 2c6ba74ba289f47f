package org.goalpost.method.evolution.fitness;

import java.util.Arrays;

/**
 * Removes the least fit member of a front, one after another, on one {@link Partition}.
 *
 * <p>A part with more dominators than there are removals can never be lost, and is left out. The
 * others are sorted by their number of dominators, so that the heaviest come first, and the sum for
 * a member can stop as soon as it passes the least so far.
 */
public final class Truncation {
  /** By point, a bit for each part that it dominates. */
  private final long[][] columns;

  private final int[] counts;
  private final double[] sizes;

  private Truncation(Partition partition, int[] front, int removals) {
    int[] all = partition.counts(partition.mask(front));
    int[] starts = new int[removals + 2];
    for (int count : all) {
      if (count > 0 && count <= removals) {
        starts[count + 1]++;
      }
    }
    for (int count = 1; count < starts.length; count++) {
      starts[count] += starts[count - 1];
    }
    int[] live = new int[starts[removals + 1]];
    counts = new int[live.length];
    sizes = new double[live.length];
    for (int part = 0; part < all.length; part++) {
      if (all[part] > 0 && all[part] <= removals) {
        int place = starts[all[part]]++;
        live[place] = part;
        counts[place] = all[part];
        sizes[place] = partition.sizes[part];
      }
    }
    columns = new long[partition.sets.length * Long.SIZE][Partition.words(live.length)];
    for (int w = 0; w < partition.sets.length; w++) {
      fillColumns(partition.sets[w], live, w * Long.SIZE);
    }
  }

  /** The members that stay, by HypE's fitness: k is the number still to go. Ties go in order. */
  public static int[] byExpectedLoss(Partition partition, int[] front, int removals) {
    return new Truncation(partition, front, removals).remove(front.clone(), removals, removals);
  }

  /** The members that stay, by what each alone dominates: k is always 1. Ties go in order. */
  public static int[] byOwnLoss(Partition partition, int[] front, int removals) {
    return new Truncation(partition, front, removals).remove(front.clone(), removals, 1);
  }

  private int[] remove(int[] members, int removals, int mostK) {
    int left = members.length;
    for (int due = removals; due > 0; due--) {
      double[] weights = Partition.weights(left, Math.min(due, mostK));
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < left && least > 0; i++) {
        int member = members[i];
        double fitness = fitnessUpTo(least, columns[member], weights);
        if (fitness < least) {
          least = fitness;
          // The weak gather at the start, where they set a low limit early in the next round.
          System.arraycopy(members, 0, members, 1, i);
          members[0] = member;
        }
      }
      leave(columns[members[0]]);
      System.arraycopy(members, 1, members, 0, --left);
    }
    return Arrays.copyOf(members, left);
  }

  private double fitnessUpTo(double limit, long[] column, double[] weights) {
    double sum = 0;
    for (int w = 0; w < column.length && sum < limit; w++) {
      for (long bits = column[w]; bits != 0; bits &= bits - 1) {
        int part = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
        sum += weights[counts[part]] * sizes[part];
      }
    }
    return sum;
  }

  private void leave(long[] column) {
    for (int w = 0; w < column.length; w++) {
      for (long bits = column[w]; bits != 0; bits &= bits - 1) {
        counts[w * Long.SIZE + Long.numberOfTrailingZeros(bits)]--;
      }
    }
  }

  private void fillColumns(long[] sets, int[] live, int firstPoint) {
    long[] square = new long[Long.SIZE];
    for (int first = 0; first < live.length; first += Long.SIZE) {
      for (int i = 0; i < Long.SIZE; i++) {
        square[i] = first + i < live.length ? sets[live[first + i]] : 0;
      }
      transpose(square);
      for (int i = 0; i < Long.SIZE; i++) {
        columns[firstPoint + i][first / Long.SIZE] = square[i];
      }
    }
  }

  /** Swaps ever smaller blocks across the diagonal of a square of bits. */
  private static void transpose(long[] square) {
    long mask = 0xFFFFFFFFL;
    for (int half = Long.SIZE / 2; half > 0; half /= 2, mask ^= mask << half) {
      for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
        long swapped = ((square[row] >>> half) ^ square[row + half]) & mask;
        square[row] ^= swapped << half;
        square[row + half] ^= swapped;
      }
    }
  }
}
