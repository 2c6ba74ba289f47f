package org.goalpost.core.neighbourhood;

import java.time.Duration;
import org.goalpost.core.optimizer.Backend;

/** Stretches short time limits on a busy machine, so that they still buy the same work. */
final class Pace {
  private static final double MOST_STRETCH = 10;

  private final long began = System.nanoTime();
  private final double workBefore = work();

  double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** A limit that is worth so many seconds of one processor. */
  Backend.Effort effort(double seconds) {
    double done = work() - workBefore;
    double stretch = done > 0 ? elapsed() / done : 1;
    return Backend.Effort.within(seconds * Math.max(1, Math.min(MOST_STRETCH, stretch)));
  }

  private static double work() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }
}
