package org.goalpost.core.threshold;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A problem's reporter implements this if the problem has many dense rows over few decisions, and
 * may count {@link Threshold}s among them. The gap on such counts closes slowly, so each solve may
 * settle for a good solution and a proved bound.
 */
public interface Thresholded {
  /** Each has its rule among the constraints. */
  List<Threshold> thresholds();

  /** The work that each solve may do, in about the seconds of one core, if the problem says. */
  OptionalDouble search();

  /** Says yes in a point wherever that is true, so that every count is the true one. */
  default void settle(double[] point) {
    for (Threshold threshold : thresholds()) {
      if (threshold.isMet(point)) {
        point[threshold.variable()] = 1;
      }
    }
  }
}
