package org.goalpost.analysis.reduction;

import java.util.Comparator;

/**
 * Which δ-error to keep small. A pair of points has an error when fewer objectives make the first
 * look as good as the second: the most by which it is in fact worse in any objective.
 */
public enum Measure {
  /** The largest error of any pair. */
  MAXIMUM,
  /** The mean over all ordered pairs. */
  AVERAGE;

  /** This error of a reduction. */
  public double of(Reduction reduction) {
    return this == MAXIMUM ? reduction.maximumError() : reduction.averageError();
  }

  /** The better comes first; the other error breaks ties. */
  Comparator<Loss> order() {
    return this == MAXIMUM
        ? Comparator.comparingDouble(Loss::maximum).thenComparingDouble(Loss::sum)
        : Comparator.comparingDouble(Loss::sum).thenComparingDouble(Loss::maximum);
  }
}
