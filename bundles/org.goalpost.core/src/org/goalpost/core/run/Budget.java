package org.goalpost.core.run;

import java.util.function.BooleanSupplier;
import org.goalpost.core.solver.Limits;

/** A run's limits and Stop, against the clock. */
final class Budget {
  private final Limits limits;
  private final BooleanSupplier stop;
  private final long started = System.nanoTime();

  Budget(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
  }

  double secondsUsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** The limits for a solve that starts now; the time is negative once it is up. */
  Limits left() {
    return limits.withSeconds(limits.seconds() - secondsUsed());
  }

  boolean isStopAsked() {
    return stop.getAsBoolean();
  }

  boolean isSpent() {
    return isStopAsked() || secondsUsed() >= limits.seconds();
  }
}
