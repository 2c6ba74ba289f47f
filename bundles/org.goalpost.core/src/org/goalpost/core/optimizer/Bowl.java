package org.goalpost.core.optimizer;

import java.util.List;
import org.goalpost.core.optimizer.quadratic.Hessian;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;

/** A variance or its root as one column, with the slope and curvature for Newton's method. */
final class Bowl {
  /** The column is this much finer than the data, and so is a solver's tolerance on it. */
  private static final double FINE = 1024;

  private final Risk risk;
  private final List<Linear> outcomes;
  private final int variables;
  private final double unit;
  private final int column;

  Bowl(Risk risk, Tableau tableau) {
    this.risk = risk;
    outcomes = risk.loss().outcomes().stream().map(Linear.class::cast).toList();
    variables = tableau.variables();
    unit = Math.pow(Scaling.unit(outcomes), isSquare() ? 2 : 1) / FINE;
    column = tableau.addFrom(0);
  }

  /** The stand-in, in the user's units. */
  Linear standIn() {
    return Linear.of(column).times(unit);
  }

  /** Gives the column its true value. */
  void complete(double[] values) {
    values[column] = risk.value(values) / unit;
  }

  Risk risk() {
    return risk;
  }

  boolean isSquare() {
    return risk.measure() == Risk.Measure.VARIANCE;
  }

  /** The stand-in less the tangent at a point: never below 0. */
  Linear aboveTangent(double[] point) {
    double[] sum = new double[column + 1];
    sum[column] = unit;
    double offset = Dense.addAll(sum, outcomes, risk.sensitivities(point), -1);
    // By Euler's theorem, the sum of the slopes times the outcomes is a root, or twice a square.
    return Linear.dense(sum).plus(isSquare() ? offset + risk.value(point) : offset);
  }

  /** Adds a multiple of the second derivatives, given the {@link Moments} at the same point. */
  void addCurvature(Hessian sum, double factor, Hessian moments, double[] point) {
    double value = risk.value(point);
    if (isSquare() || value == 0) {
      sum.add(moments, factor * (isSquare() ? 2 : 1 / (FINE * unit)));
      return;
    }
    double[] slope = new double[variables];
    Dense.addAll(slope, outcomes, risk.sensitivities(point), 1);
    sum.add(moments, factor / value);
    sum.addSquare(slope, -factor / value);
  }
}
