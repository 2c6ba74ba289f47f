package org.goalpost.core.neighbourhood;

import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** The best point of a program so far, and the best proved bound. */
final class Best {
  private static final double ROUNDING = 1e-7;

  private final Program program;
  private final Backend.Progress progress;
  private double[] point = {};
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  Best(Program program, Backend.Progress progress) {
    this.program = program;
    this.progress = progress;
  }

  boolean exists() {
    return point.length > 0;
  }

  double[] point() {
    return point;
  }

  double bound() {
    return bound;
  }

  /**
   * Returns whether a point is better. An equally good one is taken too, since it gives the next
   * parts other neighbours.
   */
  boolean offer(double[] other) {
    double offered = program.objective().value(other);
    boolean better = offered < value - slack(offered);
    if (offered <= value + 1e-3 * ROUNDING) {
      point = other;
      value = offered;
      progress.report(value, bound);
    }
    return better;
  }

  void raise(double proved) {
    if (proved > bound) {
      bound = proved;
      progress.report(value, bound);
    }
  }

  /** Passes on a search's own figures, or these where they are better. */
  void report(double itsValue, double itsBound) {
    progress.report(Math.min(value, itsValue), Math.max(bound, itsBound));
  }

  boolean isProved() {
    return exists() && value <= bound + slack(value);
  }

  Answer answer() {
    if (!exists()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    return isProved() ? Answer.optimal(point) : Answer.feasible(point, bound);
  }

  private static double slack(double size) {
    return ROUNDING + 1e-12 * Math.abs(size);
  }
}
