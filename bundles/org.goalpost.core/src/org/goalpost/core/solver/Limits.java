package org.goalpost.core.solver;

/** What one solve may use. Short of a limit, a solver closes its gap to 0. */
public final class Limits {
  /** No time limit, one thread, seed 0. */
  public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, 1, 0);

  private final double seconds;
  private final int threads;
  private final long seed;

  private Limits(double seconds, int threads, long seed) {
    this.seconds = seconds;
    this.threads = threads;
    this.seed = seed;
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

  /** These limits with another time. */
  public Limits withSeconds(double value) {
    return new Limits(value, threads, seed);
  }

  /** These limits with another number of threads. */
  public Limits withThreads(int value) {
    return new Limits(seconds, Math.max(1, value), seed);
  }

  /** These limits with another seed. */
  public Limits withSeed(long value) {
    return new Limits(seconds, threads, value);
  }
}
