package org.goalpost.core.optimizer;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.solver.Program;

/** A smooth convex part of a program, which tangents approach from below. */
interface Curve {
  /** A column that is least where the curve is. */
  int column();

  /** The first tangents of one solve, closest round the start if there is one. */
  Approximation begin(Optional<double[]> start, List<Program.Row> cuts);

  /** The tangents of one solve so far. */
  @FunctionalInterface
  interface Approximation {
    /** Adds tangents where these column values lie measurably below the curve. */
    void refine(double[] values);

    /** Adds tangents where the curve rises above a direction. For a cone, that is the same. */
    default void refineRay(double[] direction) {
      refine(direction);
    }
  }
}
