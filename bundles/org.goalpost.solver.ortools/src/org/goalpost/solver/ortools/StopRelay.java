package org.goalpost.solver.ortools;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.core.threads.Daemons;

/** Passes Stop on to a solver that cannot ask for it. One thread watches all solves. */
final class StopRelay implements AutoCloseable {
  private static final long PERIOD_MILLIS = 50;
  private static final ScheduledThreadPoolExecutor WATCHER = watcher();

  private final SolverMonitor monitor;
  private final Runnable interrupt;
  private final Future<?> watch;
  private boolean closed;

  /** Repeats {@code interrupt}, since a solver that has not yet begun may miss it. */
  StopRelay(SolverMonitor monitor, Runnable interrupt) {
    this.monitor = monitor;
    this.interrupt = interrupt;
    this.watch =
        WATCHER.scheduleWithFixedDelay(
            this::look, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Once this returns, the native solver is never touched again and may be freed. */
  @Override
  public synchronized void close() {
    closed = true;
    watch.cancel(false);
  }

  private synchronized void look() {
    if (!closed && monitor.isStopped()) {
      interrupt.run();
    }
  }

  private static ScheduledThreadPoolExecutor watcher() {
    ScheduledThreadPoolExecutor watcher =
        new ScheduledThreadPoolExecutor(1, Daemons.named("Goalpost stop relay"));
    watcher.setRemoveOnCancelPolicy(true);
    return watcher;
  }
}
