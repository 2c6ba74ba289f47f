package org.goalpost.analysis.indicator;

import org.goalpost.analysis.Effort;

/**
 * The exact volume that some points dominate, up to a reference point. All objectives are
 * minimised. A point that is not better than the reference in every objective adds nothing.
 */
public final class Hypervolume {
  /** Beyond this the sweep's bounds grow too many. */
  private static final int MOST_SWEPT_DIMENSIONS = 10;

  /** Below this, ranking the points costs more than the sweep saves. */
  private static final int FEWEST_SWEPT_POINTS = 16;

  private Hypervolume() {}

  /** The hypervolume of the rows. */
  public static double of(double[][] points, double[] reference) {
    return of(points, reference, Effort.unlimited());
  }

  /** The hypervolume of the rows; it can take very long with many points in many objectives. */
  public static double of(double[][] points, double[] reference, Effort effort) {
    Boxes boxes = new Boxes(points, reference);
    if (boxes.count < FEWEST_SWEPT_POINTS
        || boxes.dimensions < 2
        || boxes.dimensions > MOST_SWEPT_DIMENSIONS) {
      return new PivotSplit(boxes, effort).volume();
    }
    return boxes.dimensions <= 3
        ? Staircase.volume(boxes)
        : BoundSweep.volume(boxes, effort).orElseGet(() -> new PivotSplit(boxes, effort).volume());
  }

  /** For each row, the volume that is lost if it alone is removed; 0 for a repeated one. */
  public static double[] contributions(double[][] points, double[] reference) {
    return contributions(points, reference, Effort.unlimited());
  }

  /** The same, and it can be stopped. */
  public static double[] contributions(double[][] points, double[] reference, Effort effort) {
    Boxes boxes = new Boxes(points, reference);
    PivotSplit split = new PivotSplit(boxes, effort);
    double[] contributions = new double[points.length];
    for (int box = 0; box < boxes.count; box++) {
      contributions[boxes.points[box]] = split.exclusive(box);
    }
    return contributions;
  }
}
