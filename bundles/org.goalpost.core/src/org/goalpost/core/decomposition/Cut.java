package org.goalpost.core.decomposition;

/** A linear function of the design that lies at or below some convex one. */
record Cut(double constant, double[] slopes) {
  /** The design comes first in the values; the rest is ignored. */
  double at(double[] values) {
    double sum = constant;
    for (int k = 0; k < slopes.length; k++) {
      sum += slopes[k] * values[k];
    }
    return sum;
  }
}
