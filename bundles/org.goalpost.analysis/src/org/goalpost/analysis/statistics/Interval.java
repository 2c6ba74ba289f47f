package org.goalpost.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate, and the range that holds the true value with some confidence. */
public record Interval(double estimate, double from, double to) {
  /**
   * Student's interval for the mean of independent figures. One figure is taken to be exact.
   *
   * @param weights for a figure that is itself a mean, of how many
   */
  public static Interval ofMean(double[] figures, double[] weights, double confidence) {
    double total = Arrays.stream(weights).sum();
    // Measured from the first, so that equal figures give exactly themselves.
    double shift = 0;
    for (int i = 0; i < figures.length; i++) {
      shift += weights[i] / total * (figures[i] - figures[0]);
    }
    double mean = figures[0] + shift;
    int count = figures.length;
    if (count == 1) {
      return new Interval(mean, mean, mean);
    }
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double part = weights[i] / total * (figures[i] - mean);
      squares += part * part;
    }
    double t =
        new TDistribution(null, count - 1).inverseCumulativeProbability((1 + confidence) / 2);
    double reach = t * Math.sqrt(squares * count / (count - 1));
    return new Interval(mean, mean - reach, mean + reach);
  }

  /** The one-sided interval for the mean of independent figures that are never below 0. */
  public static Interval atMost(double[] figures, double confidence) {
    double[] ones = new double[figures.length];
    Arrays.fill(ones, 1);
    Interval both = ofMean(figures, ones, 2 * confidence - 1);
    return new Interval(both.estimate, 0, both.to);
  }

  /** Clopper and Pearson's exact interval for a probability. */
  public static Interval ofShare(int hits, int tries, double confidence) {
    double tail = (1 - confidence) / 2;
    return new Interval(
        (double) hits / tries,
        hits == 0 ? 0 : beta(hits, tries - hits + 1, tail),
        hits == tries ? 1 : beta(hits + 1, tries - hits, 1 - tail));
  }

  private static double beta(int a, int b, double chance) {
    return new BetaDistribution(null, a, b, 1e-12).inverseCumulativeProbability(chance);
  }
}
