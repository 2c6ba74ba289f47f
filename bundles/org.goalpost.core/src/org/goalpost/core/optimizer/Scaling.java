package org.goalpost.core.optimizer;

import java.util.List;
import java.util.OptionalDouble;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * Brings a row's numbers to where solvers' absolute tolerances make sense, so that the units of a
 * model do not change its answer.
 *
 * @param factor what the row is multiplied by
 * @param whole whether the scaled row takes only whole values
 */
public record Scaling(double factor, boolean whole) {
  /** Leaves a row as it is. */
  static final Scaling NONE = new Scaling(1, false);

  private static final double LARGEST = 1e6;
  private static final double LARGEST_EXACT = 1e9;

  /** The scaling for a row or an objective over these columns. */
  static Scaling of(Linear linear, List<Program.Column> columns) {
    double[] coefficients = new double[linear.size()];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    boolean integer = true;
    for (int i = 0; i < linear.size(); i++) {
      coefficients[i] = linear.coefficient(i);
      least = Math.min(least, Math.abs(coefficients[i]));
      most = Math.max(most, Math.abs(coefficients[i]));
      integer &= columns.get(linear.variable(i)).integer();
    }
    if (most == 0) {
      return NONE;
    }
    OptionalDouble step = integer ? Grid.divisor(coefficients) : OptionalDouble.empty();
    if (step.isPresent() && most / step.getAsDouble() <= Math.max(LARGEST_EXACT, most)) {
      return new Scaling(1 / step.getAsDouble(), true);
    }
    double floor = integer ? powerOfTwo(Math.min(1, LARGEST_EXACT / most)) : 0;
    return new Scaling(Math.max(factor(least, most), floor), false);
  }

  /**
   * The power of two that takes a row's least coefficient to about 1, unless that would lift the
   * largest too far. A row is never shrunk further: a tolerance on it would hide real violations.
   */
  public static double factor(double least, double most) {
    return powerOfTwo(least >= 1 ? 1 / least : Math.max(1, Math.min(1 / least, LARGEST / most)));
  }

  /**
   * The size of a typical coefficient, as a power of two: the unit for a column that bounds them.
   */
  static double unit(List<Linear> rows) {
    double logs = 0;
    int count = 0;
    for (Linear row : rows) {
      for (int i = 0; i < row.size(); i++) {
        logs += Math.getExponent(row.coefficient(i));
        count++;
      }
    }
    return count == 0 ? 1 : Math.scalb(1.0, (int) Math.round(logs / count));
  }

  /** The scaled terms, without the constant. */
  Linear terms(Linear linear) {
    if (factor == 1) {
      return linear.offset() == 0 ? linear : linear.plus(-linear.offset());
    }
    Linear.Builder scaled = new Linear.Builder();
    for (int i = 0; i < linear.size(); i++) {
      double coefficient = factor * linear.coefficient(i);
      scaled.add(linear.variable(i), whole ? Math.rint(coefficient) : coefficient);
    }
    return scaled.build();
  }

  /** The scaled row. A whole one has its limits rounded inwards, so they may cross. */
  Program.Row row(Linear linear, double lower, double upper) {
    return new Program.Row(
        terms(linear), 0 - limit(-lower, -linear.offset()), limit(upper, linear.offset()));
  }

  private double limit(double upper, double offset) {
    double scaled = (upper - offset) * factor;
    if (!whole || Double.isInfinite(scaled)) {
      return scaled;
    }
    double rounding =
        1e-7 * Math.min(1, factor) + 1e-14 * (Math.abs(upper) + Math.abs(offset)) * factor;
    return Math.floor(scaled + rounding);
  }

  private static double powerOfTwo(double number) {
    return Math.scalb(1.0, Math.getExponent(number));
  }
}
