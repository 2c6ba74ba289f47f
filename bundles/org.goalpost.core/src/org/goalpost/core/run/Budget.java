package org.goalpost.core.run;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.goalpost.core.solver.Limits;

/** A run's limits and Stop, against the clock. */
final class Budget {
  private final Limits limits;
  private final BooleanSupplier stop;
  private final long started = System.nanoTime();
  private volatile double deadline;

  Budget(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
    deadline = limits.seconds();
  }

  double secondsUsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** The limits for a solve that starts now; the time is negative once it is up. */
  Limits left() {
    return limits.withSeconds(deadline - secondsUsed());
  }

  /** Does some work as if only a share of the time were left; for one thread at a time. */
  <T> T inShare(double share, Supplier<T> work) {
    double used = secondsUsed();
    deadline = Math.min(limits.seconds(), used + share * (limits.seconds() - used));
    try {
      return work.get();
    } finally {
      deadline = limits.seconds();
    }
  }

  boolean isStopAsked() {
    return stop.getAsBoolean();
  }

  boolean isSpent() {
    return isStopAsked() || secondsUsed() >= deadline;
  }
}
