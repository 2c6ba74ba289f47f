package org.goalpost.core.problem;

import java.util.List;

/**
 * A quantity that depends on the variables of a {@link Problem}. Immutable. Build one with the
 * methods here, {@link Linear}, {@link Expressions} and {@link Risk}; they fold what is linear, so
 * that an affine expression is always a {@link Linear}. Later releases may add kinds.
 */
public sealed interface Expression permits Linear, Combination, Maximum, Risk, Nonlinear {
  /** The true value at a point, which holds one number per variable. */
  double value(double[] point);

  /** What is proved about the shape, by the rules of convex composition. */
  Curvature curvature();

  /** This plus another. For many terms, {@link Expressions#sum} is faster. */
  default Expression plus(Expression other) {
    return Expressions.sum(List.of(this, other));
  }

  /** This plus a constant. */
  default Expression plus(double constant) {
    return plus(Linear.constant(constant));
  }

  /** This less another. */
  default Expression minus(Expression other) {
    return Expressions.weightedSum(List.of(this, other), new double[] {1, -1});
  }

  /** This times a constant. */
  default Expression times(double factor) {
    return Expressions.weightedSum(List.of(this), new double[] {factor});
  }
}
