package org.goalpost.analysis.indicator;

import org.goalpost.analysis.Effort;

/**
 * A hypervolume found by sampling, for more objectives than {@link Hypervolume} can take.
 *
 * @param standardError the true value lies within 1.96 of these in 95% of all draws
 */
public record Estimate(double value, double standardError, int samples) {
  /** Estimates the hypervolume of minimised rows from two or more samples. */
  public static Estimate of(double[][] points, double[] reference, int samples, long seed) {
    return of(points, reference, samples, seed, Effort.unlimited());
  }

  /** The same, and it can be stopped. */
  public static Estimate of(
      double[][] points, double[] reference, int samples, long seed, Effort effort) {
    if (samples < 2) {
      throw new IllegalArgumentException("an error needs two samples, not " + samples);
    }
    Boxes boxes = new Boxes(points, reference);
    return boxes.count == 0
        ? new Estimate(0, 0, samples)
        : new Sampler(boxes, seed, effort).estimate(samples);
  }
}
