package org.goalpost.method.evolution.fitness;

/**
 * The space that some points dominate, in parts that each know the set of points that dominate
 * them: H(S, A, R) of Bader and Zitzler's equation 4. Sizes are shares of the {@link Box}, since
 * volumes overflow with many objectives.
 */
public final class Partition {
  private static final int BYTE_VALUES = 256;

  /** Bit b of {@code sets[w][part]} says whether point 64 w + b dominates the part. */
  final long[][] sets;

  final double[] sizes;
  final int parts;
  final int points;
  final Crew crew;

  Partition(int points, long[][] sets, double[] sizes, int parts, Crew crew) {
    this.crew = crew;
    this.points = points;
    this.sets = sets;
    this.sizes = sizes;
    this.parts = parts;
  }

  static Partition empty(int points) {
    return new Partition(points, new long[words(points)][0], new double[0], 0, Crew.ALONE);
  }

  static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** By the number i of dominators, their weight α_i / i in equations 7 and 8; 0 beyond k. */
  public static double[] weights(int members, int k) {
    double[] weights = new double[members + 1];
    double alpha = 1;
    for (int i = 1; i <= k; i++) {
      weights[i] = alpha / i;
      alpha *= (double) (k - i) / (members - i);
    }
    return weights;
  }

  /**
   * By point, the loss that it is expected to cause when it and k - 1 more of the members go
   * (equation 7). Points that are no members count for nothing, and get 0.
   */
  public double[] fitness(int[] members, int k) {
    long[] mask = mask(members);
    int[] counts = counts(mask);
    double[] weights = weights(members.length, k);
    double[] fitness = new double[points];
    crew.each(
        sets.length,
        w -> spread(byByte(sets[w], mask[w], counts, weights), fitness, w * Long.SIZE));
    return fitness;
  }

  /** Sums by byte of the set take 8 additions a word, where sums by bit take up to 64. */
  private double[] byByte(long[] words, long mask, int[] counts, double[] weights) {
    double[] byByte = new double[Long.BYTES * BYTE_VALUES];
    for (int part = 0; part < parts; part++) {
      double share = weights[counts[part]] * sizes[part];
      long set = words[part] & mask;
      for (int b = 0; b < Long.BYTES; b++) {
        byByte[b * BYTE_VALUES + ((int) (set >>> Byte.SIZE * b) & 0xFF)] += share;
      }
    }
    return byByte;
  }

  /** The upper half of a table is what its highest bit gets; folding it in leaves the next bit. */
  private static void spread(double[] byByte, double[] fitness, int first) {
    for (int b = 0; b < Long.BYTES; b++) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        double sum = 0;
        int half = 1 << bit;
        for (int i = b * BYTE_VALUES; i < b * BYTE_VALUES + half; i++) {
          sum += byByte[i + half];
          byByte[i] += byByte[i + half];
        }
        int point = first + b * Byte.SIZE + bit;
        if (point < fitness.length) {
          fitness[point] = sum;
        }
      }
    }
  }

  long[] mask(int[] members) {
    long[] mask = new long[sets.length];
    for (int member : members) {
      mask[member / Long.SIZE] |= 1L << member;
    }
    return mask;
  }

  /** By part, how many of the points in the mask dominate it. */
  int[] counts(long[] mask) {
    int[] counts = new int[parts];
    for (int w = 0; w < sets.length; w++) {
      long[] words = sets[w];
      long members = mask[w];
      for (int part = 0; part < counts.length; part++) {
        counts[part] += Long.bitCount(words[part] & members);
      }
    }
    return counts;
  }
}
