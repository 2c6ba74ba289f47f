package org.goalpost.core.solver;

/** A solver's line to the run that it serves. Safe to call from any thread. */
@FunctionalInterface
public interface SolverMonitor {
  /** Never stops, and shows nothing. */
  SolverMonitor NONE = () -> false;

  /** Whether the user has asked to stop. Cheap enough to poll. */
  boolean isStopped();

  /** Reports the best value so far (infinite if none) and the proved lower bound (likewise). */
  default void progress(double best, double bound) {}
}
