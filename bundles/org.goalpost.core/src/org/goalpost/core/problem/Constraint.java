package org.goalpost.core.problem;

import org.goalpost.core.SourceLocation;

/**
 * A hard rule: {@code lower <= expression <= upper}. Either limit may be infinite.
 *
 * @param name as the user writes it, with its indices: {@code cover[3]}
 */
public record Constraint(
    String name, Expression expression, double lower, double upper, SourceLocation location) {
  /** An upper limit that no file states. */
  public static Constraint atMost(String name, Expression expression, double upper) {
    return new Constraint(name, expression, Double.NEGATIVE_INFINITY, upper, SourceLocation.NONE);
  }

  /** A lower limit that no file states. */
  public static Constraint atLeast(String name, Expression expression, double lower) {
    return new Constraint(name, expression, lower, Double.POSITIVE_INFINITY, SourceLocation.NONE);
  }

  /** An equation that no file states. */
  public static Constraint exactly(String name, Expression expression, double value) {
    return new Constraint(name, expression, value, value, SourceLocation.NONE);
  }

  /** How far a point is outside the limits; 0 inside. */
  public double violation(double[] point) {
    double value = expression.value(point);
    return Math.max(0, Math.max(lower - value, value - upper));
  }

  /** Whether the points that keep it form a convex set, as solvers need. */
  public boolean isConvex() {
    return (upper == Double.POSITIVE_INFINITY || expression.curvature().isConvex())
        && (lower == Double.NEGATIVE_INFINITY || expression.curvature().isConcave());
  }
}
