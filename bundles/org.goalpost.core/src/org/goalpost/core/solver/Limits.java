package org.goalpost.core.solver;

/** What one solve may use. Short of a limit, a solver closes its gap to {@link #gap}. */
public final class Limits {
  /** No time limit, one thread, seed 0. */
  public static final Limits NONE =
      new Limits(Double.POSITIVE_INFINITY, 1, 0, 0, Integer.MAX_VALUE);

  private final double seconds;
  private final int threads;
  private final long seed;
  private final double gap;
  private final int nodes;

  private Limits(double seconds, int threads, long seed, double gap, int nodes) {
    this.seconds = seconds;
    this.threads = threads;
    this.seed = seed;
    this.gap = gap;
    this.nodes = nodes;
  }

  /** Wall-clock time; may be infinite. */
  public double seconds() {
    return seconds;
  }

  /** At least 1. */
  public int threads() {
    return threads;
  }

  /** For any random choice. */
  public long seed() {
    return seed;
  }

  /**
   * Usually 0. A search for whole values may end once its bound is within this share of its best
   * value; its answer is then only {@link Answer.Kind#FEASIBLE}. A solver is free to go on.
   */
  public double gap() {
    return gap;
  }

  /**
   * Usually {@link Integer#MAX_VALUE}, for no limit. A search for whole values should end after so
   * many nodes, or like work. Unlike a time limit, that ends it in the same place on every run.
   */
  public int nodes() {
    return nodes;
  }

  /** These limits with another time. */
  public Limits withSeconds(double value) {
    return new Limits(value, threads, seed, gap, nodes);
  }

  /** These limits with another number of threads. */
  public Limits withThreads(int value) {
    return new Limits(seconds, Math.max(1, value), seed, gap, nodes);
  }

  /** These limits with another seed. */
  public Limits withSeed(long value) {
    return new Limits(seconds, threads, value, gap, nodes);
  }

  /** These limits with another gap. */
  public Limits withGap(double value) {
    return new Limits(seconds, threads, seed, value, nodes);
  }

  /** These limits with another number of nodes. */
  public Limits withNodes(int value) {
    return new Limits(seconds, threads, seed, gap, Math.max(1, value));
  }
}
