package org.goalpost.core.schedule;

import java.util.function.BooleanSupplier;

/**
 * Counts what a search has done, in units of very roughly a nanosecond. Searches share their effort
 * by this count and never by the clock, so that a seed decides their course.
 */
final class Work {
  static final long SECOND = 1_000_000_000;

  private final BooleanSupplier spent;
  private long done;

  Work(BooleanSupplier spent) {
    this.spent = spent;
  }

  void add(long units) {
    done += units;
  }

  long done() {
    return done;
  }

  /** Whether the run is over. */
  boolean isSpent() {
    return spent.getAsBoolean();
  }
}
