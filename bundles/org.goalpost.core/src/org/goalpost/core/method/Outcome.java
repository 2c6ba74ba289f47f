package org.goalpost.core.method;

import java.util.List;

/** The answer to a {@link Subproblem}. */
public final class Outcome {
  private final Status status;
  private final double[] point;
  private final double value;
  private final double bound;
  private final List<Double> multipliers;

  private Outcome(
      Status status, double[] point, double value, double bound, List<Double> multipliers) {
    this.status = status;
    this.point = point;
    this.value = value;
    this.bound = bound;
    this.multipliers = multipliers;
  }

  /** A point that is {@link Status#OPTIMAL} or {@link Status#FEASIBLE}. */
  public static Outcome of(Status status, double[] point, double value, double bound) {
    return new Outcome(status, point.clone(), value, Math.min(value, bound), List.of());
  }

  /** An end without a point. */
  public static Outcome none(Status status) {
    return new Outcome(status, new double[0], Double.NaN, Double.NEGATIVE_INFINITY, List.of());
  }

  /** The same outcome with {@link #multipliers}. */
  public Outcome withMultipliers(List<Double> rates) {
    return new Outcome(status, point, value, bound, List.copyOf(rates));
  }

  /** What is known. */
  public Status status() {
    return status;
  }

  /** Whether the point is proved optimal. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** Whether there is a point. */
  public boolean hasPoint() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  /** One value per variable; integer ones are exactly whole. */
  public double[] point() {
    if (!hasPoint()) {
      throw new IllegalStateException("no point: " + status);
    }
    return point.clone();
  }

  /** The objective's true value at the point. */
  public double value() {
    return value;
  }

  /** A proved lower bound on the objective; negative infinity if there is none. */
  public double bound() {
    return bound;
  }

  /** The distance from value to bound, relative to the larger; infinite without a bound. */
  public double gap() {
    if (value == bound) {
      return 0;
    }
    return Double.isFinite(bound)
        ? (value - bound) / Math.max(Math.abs(value), Math.abs(bound))
        : Double.POSITIVE_INFINITY;
  }

  /**
   * For each constraint of the subproblem, the rate at which the optimum grows as its limit grows,
   * with the integer variables held. Empty unless they were asked for and found.
   */
  public List<Double> multipliers() {
    return multipliers;
  }
}
