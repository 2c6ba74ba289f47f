package org.goalpost.analysis.reduction;

/** The largest δ-error of some pairs of points, and the sum of their errors. */
record Loss(double maximum, double sum) {
  static final Loss NONE = new Loss(0, 0);

  Loss plus(Loss other) {
    return new Loss(Math.max(maximum, other.maximum), sum + other.sum);
  }
}
