package org.goalpost.dose;

import java.util.Arrays;

/** A tabulated function of the radius. */
public final class Curve {
  private final double[] x;
  private final double[] y;

  /** The radii rise, and the values are above 0. */
  public Curve(double[] x, double[] y) {
    this.x = x.clone();
    this.y = y.clone();
  }

  double[] x() {
    return x.clone();
  }

  /** Linear between entries, and the nearest entry outside them. */
  double at(double r) {
    if (x.length == 1) {
      return y[0];
    }
    int i = interval(x, r);
    return y[i] + share(x, i, r) * (y[i + 1] - y[i]);
  }

  /** The same, but past the end it goes on falling exponentially, as TG-43U1S1 asks of g(r). */
  double decaying(double r) {
    int last = x.length - 1;
    if (last == 0 || r <= x[last]) {
      return at(r);
    }
    double ratio = Math.min(1, y[last] / y[last - 1]);
    return y[last] * Math.pow(ratio, (r - x[last]) / (x[last] - x[last - 1]));
  }

  static int interval(double[] knots, double value) {
    int found = Arrays.binarySearch(knots, value);
    return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
  }

  static double share(double[] knots, int i, double value) {
    return Math.max(0, Math.min(1, (value - knots[i]) / (knots[i + 1] - knots[i])));
  }
}
