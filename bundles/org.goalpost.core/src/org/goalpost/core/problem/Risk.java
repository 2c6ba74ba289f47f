package org.goalpost.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A risk function that is not a sum of maxima. Made by {@link Uncertain}. */
public final class Risk implements Expression {
  /** Which function. Later releases may add more. */
  public enum Measure {
    /** The mean square of the {@link Deviation}. */
    VARIANCE,
    /** The root of that. */
    STDEV,
    /** The mean excess over the mean. */
    SEMIDEVIATION,
    CVAR,
    WANG,
    DUAL_POWER
  }

  /** What a variance squares: each outcome's distance from a centre, or only its excess. */
  public enum Deviation {
    FROM_MEAN,
    ABOVE_MEAN,
    FROM_ZERO,
    ABOVE_ZERO;

    /** Whether the centre is the mean. */
    public boolean isCentred() {
      return this == FROM_MEAN || this == ABOVE_MEAN;
    }

    /** Whether outcomes below the centre count as 0. */
    public boolean isOneSided() {
      return this == ABOVE_MEAN || this == ABOVE_ZERO;
    }
  }

  private final Measure measure;
  private final Deviation deviation;
  private final Uncertain loss;
  private final double level;
  private final Curvature curvature;

  Risk(Measure measure, Deviation deviation, Uncertain loss, double level) {
    this.measure = measure;
    this.deviation = deviation;
    this.loss = loss;
    this.level = level;
    if (isDistortion() || deviation == Deviation.ABOVE_ZERO) {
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

  /** What a variance or its root squares. */
  public Deviation deviation() {
    return deviation;
  }

  /** What it is a function of. */
  public Uncertain loss() {
    return loss;
  }

  /** The confidence level of a CVaR, or the parameter of Wang's or the dual power distortion. */
  public double level() {
    return level;
  }

  /** Whether it is a variance or the root of one. */
  public boolean isQuadratic() {
    return measure == Measure.VARIANCE || measure == Measure.STDEV;
  }

  /** The root of this variance; a root is returned as it is. */
  public Risk root() {
    if (!isQuadratic()) {
      throw new IllegalStateException(measure + " is not a square");
    }
    return new Risk(Measure.STDEV, deviation, loss, level);
  }

  /** The same function of another quantity. */
  public Risk of(Uncertain other) {
    return new Risk(measure, deviation, other, level);
  }

  @Override
  public double value(double[] point) {
    if (isDistortion()) {
      double[] values = outcomes(point);
      double[] weights = Distortion.weights(this, values);
      return IntStream.range(0, values.length).mapToDouble(s -> weights[s] * values[s]).sum();
    }
    double[] deviations = deviations(point);
    if (measure == Measure.SEMIDEVIATION) {
      return expectation(deviations);
    }
    return measure == Measure.VARIANCE ? meanSquare(deviations) : Math.sqrt(meanSquare(deviations));
  }

  /**
   * How fast it grows with each outcome at a point; one of the choices, at a kink. For a CVaR or
   * another distortion, these are the worst-case probabilities of the scenarios.
   */
  public double[] sensitivities(double[] point) {
    if (isDistortion()) {
      return Distortion.weights(this, outcomes(point));
    }
    double[] slopes = deviations(point);
    double root = Math.sqrt(meanSquare(slopes));
    for (int s = 0; s < slopes.length; s++) {
      slopes[s] =
          switch (measure) {
            case VARIANCE -> 2 * slopes[s];
            case STDEV -> root == 0 ? 0 : slopes[s] / root;
            default -> Math.signum(slopes[s]);
          };
    }
    double throughMean = deviation.isCentred() ? expectation(slopes) : 0;
    Arrays.setAll(slopes, s -> loss.probability(s) * (slopes[s] - throughMean));
    return slopes;
  }

  /** Each outcome's {@link Deviation} at a point. */
  public double[] deviations(double[] point) {
    double[] values = outcomes(point);
    double size = 0;
    // Measured from one outcome first, so that equal outcomes give exactly 0.
    double origin = deviation.isCentred() ? values[0] : 0;
    for (int s = 0; s < values.length; s++) {
      size = Math.max(size, Math.abs(values[s]));
      values[s] -= origin;
    }
    double centre = deviation.isCentred() ? expectation(values) : 0;
    double least = deviation.isOneSided() ? 0 : Double.NEGATIVE_INFINITY;
    Arrays.setAll(values, s -> Math.max(least, values[s] - centre));
    // Outcomes that agree to 13 digits differ by the rounding of their own sums.
    boolean noise = deviation.isCentred() && Math.sqrt(meanSquare(values)) <= 1e-13 * size;
    return noise ? new double[values.length] : values;
  }

  @Override
  public Curvature curvature() {
    return curvature;
  }

  private boolean isDistortion() {
    return !isQuadratic() && measure != Measure.SEMIDEVIATION;
  }

  private double[] outcomes(double[] point) {
    List<Expression> outcomes = loss.outcomes();
    double[] values = new double[outcomes.size()];
    Arrays.setAll(values, s -> outcomes.get(s).value(point));
    return values;
  }

  private double expectation(double[] values) {
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      sum += loss.probability(s) * values[s];
    }
    return sum;
  }

  private double meanSquare(double[] values) {
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      sum += loss.probability(s) * values[s] * values[s];
    }
    return sum;
  }
}
