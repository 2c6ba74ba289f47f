package org.goalpost.core.threads;

import java.util.concurrent.ExecutionException;

/** Carries a fault from a worker thread to the one that waits for it. */
public final class Faults {
  private Faults() {}

  /** What the task threw, for the caller to throw; an {@link Error} is thrown here. */
  public static RuntimeException unchecked(ExecutionException wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException fault
        ? fault
        : new IllegalStateException(wrapper);
  }
}
