package org.goalpost.solver.glpk.binding;

import org.goalpost.core.solver.SolverMonitor;

/** When a solve must end: at its time limit, or on Stop. */
final class Deadline {
  private final long began = System.nanoTime();
  private final double seconds;
  private final SolverMonitor monitor;

  Deadline(double seconds, SolverMonitor monitor) {
    this.seconds = seconds;
    this.monitor = monitor;
  }

  boolean isReached() {
    return millisLeft() == 0 || monitor.isStopped();
  }

  /** The cast saturates at {@link Integer#MAX_VALUE}, which GLPK reads as no limit. */
  int millisLeft() {
    return (int) Math.max(0, Math.ceil(seconds * 1e3 - (System.nanoTime() - began) / 1e6));
  }
}
