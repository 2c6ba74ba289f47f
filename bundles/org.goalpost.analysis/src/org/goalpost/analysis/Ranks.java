package org.goalpost.analysis;

import java.util.Arrays;

/** Turns values into their places in ascending order, which are quicker to compare. */
public final class Ranks {
  private Ranks() {}

  /** For each value, how many are smaller. */
  public static int[] shared(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int first = 0;
      for (int left = sorted.length; left > 1; left -= left / 2) {
        first += sorted[first + left / 2 - 1] < values[i] ? left / 2 : 0;
      }
      ranks[i] = first;
    }
    return ranks;
  }

  /** A permutation: of equal values, the earlier comes first. */
  public static int[] distinct(double[] values) {
    int[] ranks = shared(values);
    int[] taken = new int[values.length];
    for (int i = 0; i < ranks.length; i++) {
      int shared = ranks[i];
      ranks[i] = shared + taken[shared]++;
    }
    return ranks;
  }
}
