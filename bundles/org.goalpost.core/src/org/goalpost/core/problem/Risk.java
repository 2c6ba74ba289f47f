package org.goalpost.core.problem;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A risk function that is not a sum of maxima. Made by {@link Uncertain}. */
public final class Risk implements Expression {
  /** Which function. Later releases may add more. */
  public enum Measure {
    VARIANCE,
    STDEV,
    CVAR
  }

  private final Measure measure;
  private final Uncertain loss;
  private final double level;
  private final Curvature curvature;

  Risk(Measure measure, Uncertain loss, double level) {
    this.measure = measure;
    this.loss = loss;
    this.level = level;
    if (measure == Measure.CVAR) {
      curvature = Curvature.ofIncreasing(loss.outcomes());
    } else {
      boolean affine = loss.outcomes().stream().allMatch(Linear.class::isInstance);
      curvature = affine ? Curvature.CONVEX : Curvature.UNKNOWN;
    }
  }

  /** Which function. */
  public Measure measure() {
    return measure;
  }

  /** What it is a function of. */
  public Uncertain loss() {
    return loss;
  }

  /** The confidence level of {@link Measure#CVAR}. */
  public double level() {
    return level;
  }

  @Override
  public double value(double[] point) {
    double[] values = loss.outcomes().stream().mapToDouble(x -> x.value(point)).toArray();
    return switch (measure) {
      case VARIANCE -> variance(values);
      case STDEV -> Math.sqrt(variance(values));
      case CVAR -> tailMean(values);
    };
  }

  @Override
  public Curvature curvature() {
    return curvature;
  }

  private double variance(double[] values) {
    // Measured from one outcome, so that equal outcomes give exactly 0.
    double mean = 0;
    double size = 0;
    for (int s = 0; s < values.length; s++) {
      mean += loss.probability(s) * (values[s] - values[0]);
      size = Math.max(size, Math.abs(values[s]));
    }
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      double deviation = values[s] - values[0] - mean;
      sum += loss.probability(s) * deviation * deviation;
    }
    // Outcomes that agree to 13 digits differ by the rounding of their own sums.
    return Math.sqrt(sum) <= 1e-13 * size ? 0 : sum;
  }

  private double tailMean(double[] values) {
    List<Integer> worstFirst =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -values[s]))
            .toList();
    double left = 1 - level;
    double sum = 0;
    for (int s : worstFirst) {
      double share = Math.min(left, loss.probability(s));
      sum += share * values[s];
      left -= share;
    }
    return sum / (1 - level);
  }
}
