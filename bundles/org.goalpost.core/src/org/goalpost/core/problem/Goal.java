package org.goalpost.core.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.goalpost.core.SourceLocation;

/**
 * A target that may be missed at a price.
 *
 * @param name as the user writes it, with its indices: {@code delivery[chair]}
 * @param under the price of falling short; {@link Side#FREE} for a goal {@code <=}
 * @param over the price of overshooting; {@link Side#FREE} for a goal {@code >=}
 * @param priority 1 comes first
 */
public record Goal(
    String name,
    Expression expression,
    double target,
    Side under,
    Side over,
    int priority,
    SourceLocation location) {

  /**
   * One direction of missing the target.
   *
   * @param unwanted whether a miss on this side counts as a deviation
   * @param tolerance the largest deviation allowed, and its scale; infinite if there is none
   */
  public record Side(boolean unwanted, double weight, double tolerance) {
    /** A side on which missing the target does no harm. */
    public static final Side FREE = new Side(false, 0, Double.POSITIVE_INFINITY);

    /** An unwanted side with no tolerance. */
    public static Side weighing(double weight) {
      return new Side(true, weight, Double.POSITIVE_INFINITY);
    }

    /** Whether a tolerance limits this side. */
    public boolean isFuzzy() {
      return unwanted && Double.isFinite(tolerance);
    }
  }

  /** The unwanted deviation at a point; 0 if the goal is met. */
  public double deviation(double[] point) {
    double excess = expression.value(point) - target;
    return (excess > 0 ? over : under).unwanted() ? Math.abs(excess) : 0;
  }

  /** One less deviation over tolerance, from 0 to 1; empty if neither side has a tolerance. */
  public OptionalDouble membership(double[] point) {
    if (!under.isFuzzy() && !over.isFuzzy()) {
      return OptionalDouble.empty();
    }
    double deviation = deviation(point);
    Side side = expression.value(point) > target ? over : under;
    return OptionalDouble.of(deviation == 0 ? 1 : Math.max(0, 1 - deviation / side.tolerance()));
  }

  /** The hard limits that the tolerances set, under the goal's name; empty without any. */
  public Optional<Constraint> limits() {
    if (!under.isFuzzy() && !over.isFuzzy()) {
      return Optional.empty();
    }
    double lower = under.isFuzzy() ? target - under.tolerance() : Double.NEGATIVE_INFINITY;
    double upper = over.isFuzzy() ? target + over.tolerance() : Double.POSITIVE_INFINITY;
    return Optional.of(new Constraint(name, expression, lower, upper, location));
  }
}
