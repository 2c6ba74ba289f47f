package org.goalpost.core.problem;

import java.util.List;

/** The largest of several expressions. Made by {@link Expressions#max}. */
public final class Maximum implements Expression {
  private final List<Expression> arguments;
  private final Curvature curvature;

  Maximum(List<Expression> arguments) {
    this.arguments = List.copyOf(arguments);
    this.curvature = Curvature.ofIncreasing(arguments);
  }

  /** At least two, none of them a maximum itself. */
  public List<Expression> arguments() {
    return arguments;
  }

  @Override
  public double value(double[] point) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Expression argument : arguments) {
      largest = Math.max(largest, argument.value(point));
    }
    return largest;
  }

  @Override
  public Curvature curvature() {
    return curvature;
  }
}
