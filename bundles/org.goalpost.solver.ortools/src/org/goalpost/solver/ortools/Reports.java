package org.goalpost.solver.ortools;

import org.goalpost.core.solver.SolverMonitor;

/** Passes a solver's progress on, no more often than anyone could read it. */
final class Reports {
  private static final long PERIOD_NANOS = 100_000_000;

  private final SolverMonitor monitor;
  private volatile long last = System.nanoTime();

  Reports(SolverMonitor monitor) {
    this.monitor = monitor;
  }

  boolean isDue() {
    return System.nanoTime() - last > PERIOD_NANOS;
  }

  void send(double best, double bound) {
    last = System.nanoTime();
    monitor.progress(best, bound);
  }
}
