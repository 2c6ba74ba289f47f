package org.goalpost.core.problem;

/** The standard normal distribution, to about 13 digits. */
final class Normal {
  private Normal() {}

  /** Φ(x): by its power series near 0, and by Laplace's continued fraction in the tails. */
  static double cdf(double x) {
    if (Math.abs(x) > 3) {
      double fraction = Math.abs(x);
      for (int k = 60; k > 0; k--) {
        fraction = Math.abs(x) + k / fraction;
      }
      return x < 0 ? density(x) / fraction : 1 - density(x) / fraction;
    }
    double sum = x;
    double term = x;
    for (int k = 3; Math.abs(term) > 1e-17; k += 2) {
      term *= x * x / k;
      sum += term;
    }
    return 0.5 + density(x) * sum;
  }

  /** Φ⁻¹(p) for p in (0, 1), by Newton's method on log Φ, which is concave. */
  static double quantile(double p) {
    if (p > 0.5) {
      return -quantile(1 - p);
    }
    double x = -Math.sqrt(-2 * Math.log(2 * p));
    double step = 1;
    for (int round = 0; round < 20 && Math.abs(step) > 1e-9; round++) {
      double below = cdf(x);
      step = Math.log(p / below) * below / density(x);
      x += step;
    }
    return x;
  }

  private static double density(double x) {
    return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
