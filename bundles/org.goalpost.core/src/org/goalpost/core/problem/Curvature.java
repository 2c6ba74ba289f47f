package org.goalpost.core.problem;

import java.util.List;

/** The shape of an expression. Solvers can push a convex one down, and a concave one up. */
public enum Curvature {
  AFFINE,
  CONVEX,
  CONCAVE,
  UNKNOWN;

  /** Whether it may be minimised, or bounded above. */
  public boolean isConvex() {
    return this == AFFINE || this == CONVEX;
  }

  /** Whether it may be maximised, or bounded below. */
  public boolean isConcave() {
    return this == AFFINE || this == CONCAVE;
  }

  Curvature times(double factor) {
    if (factor > 0 || this == AFFINE || this == UNKNOWN) {
      return this;
    }
    return this == CONVEX ? CONCAVE : CONVEX;
  }

  Curvature plus(Curvature other) {
    if (this == AFFINE || this == other) {
      return other;
    }
    return other == AFFINE ? this : UNKNOWN;
  }

  /** The shape of a convex, nondecreasing function of the arguments. */
  static Curvature ofIncreasing(List<Expression> arguments) {
    return arguments.stream().allMatch(a -> a.curvature().isConvex()) ? CONVEX : UNKNOWN;
  }
}
