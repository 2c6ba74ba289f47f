package org.goalpost.method.evolution.fitness;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates a {@link Partition} from samples of its box (Bader and Zitzler's equation 11).
 *
 * <p>The samples form Latin hypercubes: along each objective they lie one to a stratum, in a random
 * order. All strata between two neighbouring points are dominated, in that objective, by the same
 * set, so one AND a sample and objective finds the dominators, and no coordinate is ever drawn. The
 * orders are drawn once; a fresh rotation of each makes every sample uniform in the box again.
 */
public final class Sampler {
  /** The most references: they share one word. */
  public static final int MOST_REFERENCES = Long.SIZE;

  /** One word of a hypercube's sets should stay in the processor's nearest cache. */
  private static final int LARGEST_HYPERCUBE = 5000;

  private static final int BIT_WIDTH = 6;

  private final int hypercubes;
  private final int strata;
  private final SplittableRandom random;
  private final Crew crew;
  private final double[] sizes;

  /** By objective, the sample in each stratum; written twice, so that a rotation is an offset. */
  private final char[][] orders;

  /** The count of samples is rounded up, to fill whole hypercubes. */
  public Sampler(int objectives, int samples, SplittableRandom random, Crew crew) {
    this.random = random;
    this.crew = crew;
    hypercubes = (samples - 1) / LARGEST_HYPERCUBE + 1;
    strata = (samples - 1) / hypercubes + 1;
    sizes = new double[hypercubes * strata];
    Arrays.fill(sizes, 1.0 / sizes.length);
    orders = new char[objectives][2 * strata];
    for (char[] order : orders) {
      for (int i = 0; i < strata; i++) {
        int other = random.nextInt(i + 1);
        order[i] = order[other];
        order[other] = (char) i;
      }
      System.arraycopy(order, 0, order, strata, strata);
    }
  }

  /** Draws fresh samples. */
  public Partition partition(double[][] points, double[][] references) {
    Box box = new Box(points, references);
    if (box.isEmpty()) {
      return Partition.empty(points.length);
    }
    long[][] sets = new long[Partition.words(points.length)][sizes.length];
    long seed = random.nextLong();
    crew.each(
        hypercubes,
        h ->
            new Hypercube(box, h * strata, new SplittableRandom(seed + h))
                .fill(sets, points, references));
    return new Partition(points.length, sets, sizes, sizes.length, crew);
  }

  private final class Hypercube {
    private final Box box;
    private final int first;
    private final int[] rotations = new int[orders.length];
    private final double[] jitters = new double[orders.length];

    Hypercube(Box box, int first, SplittableRandom random) {
      this.box = box;
      this.first = first;
      for (int j = 0; j < orders.length; j++) {
        rotations[j] = random.nextInt(strata);
        jitters[j] = random.nextDouble();
      }
    }

    void fill(long[][] sets, double[][] points, double[][] references) {
      for (int w = 0; w < sets.length; w++) {
        int from = w * Long.SIZE;
        double[][] some =
            Arrays.copyOfRange(points, from, Math.min(from + Long.SIZE, points.length));
        intersect(sets[w], first, some, false);
      }
      if (references.length > 1) {
        long[] covering = new long[strata];
        intersect(covering, 0, references, true);
        for (long[] words : sets) {
          for (int s = 0; s < strata; s++) {
            words[first + s] = covering[s] == 0 ? 0 : words[first + s];
          }
        }
      }
    }

    /**
     * Finds for each sample which of up to 64 points lie below it, or above, in every objective.
     */
    private void intersect(long[] sets, int offset, double[][] some, boolean above) {
      long all = -1L >>> (Long.SIZE - some.length);
      Arrays.fill(sets, offset, offset + strata, all);
      int[] steps = new int[some.length];
      for (int j = 0; j < orders.length; j++) {
        for (int i = 0; i < steps.length; i++) {
          int stratum = (int) Math.ceil(box.share(j, some[i][j]) * strata - jitters[j]);
          steps[i] = stratum << BIT_WIDTH | i;
        }
        Arrays.sort(steps);
        long set = above ? all : 0;
        int from = rotations[j];
        for (int step : steps) {
          int to = rotations[j] + (step >>> BIT_WIDTH);
          keepOnly(set, sets, offset, orders[j], from, to);
          set ^= 1L << (step & (Long.SIZE - 1));
          from = to;
        }
        if (above) {
          keepOnly(0, sets, offset, orders[j], from, rotations[j] + strata);
        }
      }
    }
  }

  private static void keepOnly(long set, long[] sets, int offset, char[] order, int from, int to) {
    for (int stratum = from; stratum < to; stratum++) {
      sets[offset + order[stratum]] &= set;
    }
  }
}
