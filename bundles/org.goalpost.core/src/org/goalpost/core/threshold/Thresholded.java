package org.goalpost.core.threshold;

import java.util.List;

/**
 * A problem's reporter implements this if the problem counts {@link Threshold}s. Branching closes
 * the gap on such counts very slowly, so each solve settles for a good solution and a proved bound.
 */
public interface Thresholded {
  /** Each has its rule among the constraints. */
  List<Threshold> thresholds();

  /** How long each solve may go on branching. With 0, its answer depends on no clock. */
  double searchSeconds();

  /** Says yes in a point wherever that is true, so that every count is the true one. */
  default void settle(double[] point) {
    for (Threshold threshold : thresholds()) {
      if (threshold.isMet(point)) {
        point[threshold.variable()] = 1;
      }
    }
  }
}
