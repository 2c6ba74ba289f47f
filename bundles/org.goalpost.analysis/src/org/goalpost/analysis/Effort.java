package org.goalpost.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets a long computation be stopped, without asking in its inner loops. For one thread. */
public final class Effort {
  private static final long STEPS_BETWEEN_QUESTIONS = 1 << 18;

  private final BooleanSupplier stop;
  private long steps;

  /** Work that ends soon after {@code stop} turns true. */
  public Effort(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Work that runs to its end. */
  public static Effort unlimited() {
    return new Effort(() -> false);
  }

  /**
   * Counts some steps.
   *
   * @throws CancellationException if the work is no longer wanted
   */
  public void spend(long more) {
    steps += more;
    if (steps >= STEPS_BETWEEN_QUESTIONS) {
      steps = 0;
      if (stop.getAsBoolean()) {
        throw new CancellationException();
      }
    }
  }
}
