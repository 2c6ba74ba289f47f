package org.goalpost.core.decomposition;

import java.util.Arrays;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** A design is the values of a problem's {@link Stages#design} variables, in their order. */
public final class Designs {
  private Designs() {}

  /** The design of a point. */
  public static double[] of(Problem problem, double[] point) {
    return Arrays.stream(problem.stages().design()).mapToDouble(j -> point[j]).toArray();
  }

  /** The problem with its design fixed, so that only what to do in each scenario is left. */
  public static Problem fixed(Problem problem, double[] design) {
    int[] variables = problem.stages().design();
    if (design.length != variables.length) {
      throw new IllegalArgumentException(
          design.length + " values for a design of " + variables.length);
    }
    Problem.Builder fixed = problem.toBuilder();
    for (int k = 0; k < design.length; k++) {
      Variable free = problem.variables().get(variables[k]);
      fixed.replaceVariable(
          variables[k], new Variable(free.name(), false, design[k], design[k], free.location()));
    }
    return fixed.build();
  }
}
