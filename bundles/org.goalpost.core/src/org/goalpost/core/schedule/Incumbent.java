package org.goalpost.core.schedule;

import org.goalpost.core.optimizer.Backend;

/** The best schedule so far that breaks nothing, and the best proved bound. */
final class Incumbent {
  private final Backend.Progress progress;
  private int[][] choices = {};
  private double value = Double.POSITIVE_INFINITY;
  private double bound;

  Incumbent(double bound, Backend.Progress progress) {
    this.progress = progress;
    this.bound = bound;
  }

  boolean exists() {
    return choices.length > 0;
  }

  int[][] choices() {
    return choices;
  }

  double value() {
    return value;
  }

  double bound() {
    return bound;
  }

  boolean isProved() {
    return exists() && value <= bound + slack(bound);
  }

  boolean isBeatenBy(Schedule schedule) {
    return schedule.broken() == 0 && schedule.value() < value - slack(schedule.value());
  }

  /** An equally good schedule is taken too, since it has other neighbours. */
  boolean offer(Schedule schedule) {
    boolean taken = schedule.broken() == 0 && schedule.value() <= value + slack(schedule.value());
    if (taken) {
      choices = schedule.copy();
      value = Math.min(value, schedule.value());
      progress.report(value, bound);
    }
    return taken;
  }

  void raise(double proved) {
    bound = Math.max(bound, proved);
  }

  private static double slack(double size) {
    return 1e-7 + 1e-12 * Math.abs(size);
  }
}
