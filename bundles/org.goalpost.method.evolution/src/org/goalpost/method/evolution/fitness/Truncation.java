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
  private static final int ROUNDS_BETWEEN_SWEEPS = 8;

  /** By point, a bit for each part that it dominates. */
  private final long[][] columns;

  private final int[] counts;
  private final double[] sizes;

  /** A bit for each part that the removals still to come could lose. */
  private final long[] atRisk;

  private Truncation(Partition partition, int[] front, int removals) {
    int[] all = partition.counts(partition.mask(front));
    int[] live = byCount(all, removals);
    counts = new int[Partition.words(live.length) * Long.SIZE];
    sizes = new double[live.length];
    for (int i = 0; i < live.length; i++) {
      counts[i] = all[live[i]];
      sizes[i] = partition.sizes[live[i]];
    }
    atRisk = new long[Partition.words(live.length)];
    Arrays.fill(atRisk, -1);
    columns = new long[partition.sets.length * Long.SIZE][];
    partition.crew.each(
        partition.sets.length, w -> fillColumns(partition.sets[w], live, w * Long.SIZE));
  }

  /** The parts with 1 to {@code most} dominators, the fewest first. */
  private static int[] byCount(int[] counts, int most) {
    int[] chosen = new int[counts.length];
    int size = 0;
    for (int part = 0; part < counts.length; part++) {
      // Without a branch, which the processor could not predict.
      chosen[size] = part;
      size += (-counts[part] & (counts[part] - most - 1)) >>> (Integer.SIZE - 1);
    }
    int[] starts = new int[most + 2];
    for (int i = 0; i < size; i++) {
      starts[counts[chosen[i]] + 1]++;
    }
    for (int count = 1; count < starts.length; count++) {
      starts[count] += starts[count - 1];
    }
    int[] sorted = new int[size];
    for (int i = 0; i < size; i++) {
      sorted[starts[counts[chosen[i]]]++] = chosen[i];
    }
    return sorted;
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
      if (due % ROUNDS_BETWEEN_SWEEPS == 0) {
        sweep(due - 1);
      }
      System.arraycopy(members, 1, members, 0, --left);
    }
    return Arrays.copyOf(members, left);
  }

  private double fitnessUpTo(double limit, long[] column, double[] weights) {
    double sum = 0;
    for (int w = 0; w < column.length && sum < limit; w++) {
      for (long bits = column[w] & atRisk[w]; bits != 0; bits &= bits - 1) {
        int part = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
        sum += weights[counts[part]] * sizes[part];
      }
    }
    return sum;
  }

  private void leave(long[] column) {
    for (int w = 0; w < column.length; w++) {
      for (long bits = column[w] & atRisk[w]; bits != 0; bits &= bits - 1) {
        counts[w * Long.SIZE + Long.numberOfTrailingZeros(bits)]--;
      }
    }
  }

  private void sweep(int due) {
    for (int w = 0; w < atRisk.length; w++) {
      long safe = 0;
      for (long bits = atRisk[w]; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        safe |= (long) ((due - counts[w * Long.SIZE + bit]) >>> (Integer.SIZE - 1)) << bit;
      }
      atRisk[w] &= ~safe;
    }
  }

  private void fillColumns(long[] sets, int[] live, int firstPoint) {
    long[] square = new long[Long.SIZE];
    for (int i = 0; i < Long.SIZE; i++) {
      columns[firstPoint + i] = new long[Partition.words(live.length)];
    }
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
