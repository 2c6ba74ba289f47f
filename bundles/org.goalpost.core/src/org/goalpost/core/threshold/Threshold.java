package org.goalpost.core.threshold;

import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;

/**
 * A binary variable that says whether a margin is 0 or more. Its rule only forbids a false yes, so
 * nothing in the problem may gain from a no.
 *
 * @param variable comes after every variable of the margin
 * @param reach above 0; the margin is never less than its negative
 * @param scale the size of the margin at which it is missed by far
 */
public record Threshold(int variable, Linear margin, double reach, double scale) {
  /** The constraint that ties the variable to the margin. */
  public Constraint rule(String name, SourceLocation location) {
    Linear terms = new Linear.Builder().add(margin, 1).add(variable, -reach).build();
    return new Constraint(name, terms, -reach, Double.POSITIVE_INFINITY, location);
  }

  /** The margin at a point, as a share of its scale. */
  public double share(double[] point) {
    return margin.value(point) / scale;
  }

  /** Whether the true answer at a point is yes. */
  public boolean isMet(double[] point) {
    return share(point) >= -1e-9;
  }
}
