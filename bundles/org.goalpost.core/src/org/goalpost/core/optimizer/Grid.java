package org.goalpost.core.optimizer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Variable;

/** Finds the step in which an expression over integer variables moves. */
public final class Grid {
  /** Past this many steps to a coefficient, doubles cannot be trusted to count them. */
  private static final double MOST_STEPS = 1e10;

  private static final double ROUNDING = 1e-14;
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private Grid() {}

  /** A number such that any two values of the expression differ by a whole multiple of it. */
  public static OptionalDouble step(Expression expression, List<Variable> variables) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    return collect(expression, 1, false, variables, numbers)
        ? divisor(numbers.build().toArray())
        : OptionalDouble.empty();
  }

  /** The greatest common divisor of real numbers; 1 if all are 0, and empty if there is none. */
  public static OptionalDouble divisor(double[] numbers) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double number : numbers) {
      least = number == 0 ? least : Math.min(least, Math.abs(number));
      most = Math.max(most, Math.abs(number));
    }
    if (most == 0) {
      return OptionalDouble.of(1);
    }
    // Data is mostly decimal; what is left has been divided by a target or a range.
    for (double power = 1; most * power <= 1e12; power *= 10) {
      long divisor = wholeDivisor(numbers, power);
      if (divisor > 0 && most * power / divisor <= MOST_STEPS) {
        return OptionalDouble.of(divisor / power);
      }
    }
    long parts = 1;
    for (double number : numbers) {
      long denominator = denominator(Math.abs(number) / least);
      if (denominator == 0) {
        return OptionalDouble.empty();
      }
      parts = parts / gcd(parts, denominator) * denominator;
      if (most / least * parts > MOST_STEPS) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(least / parts);
  }

  private static boolean collect(
      Expression expression,
      double factor,
      boolean withOffset,
      List<Variable> variables,
      DoubleStream.Builder numbers) {
    if (expression instanceof Linear linear) {
      for (int i = 0; i < linear.size(); i++) {
        if (!variables.get(linear.variable(i)).integer()) {
          return false;
        }
        numbers.add(factor * linear.coefficient(i));
      }
      numbers.add(withOffset ? factor * linear.offset() : 0);
      return true;
    }
    if (expression instanceof Combination sum) {
      return collect(sum.linear(), factor, withOffset, variables, numbers)
          && sum.terms().stream()
              .allMatch(t -> collect(t.function(), factor * t.factor(), true, variables, numbers));
    }
    return expression instanceof Maximum maximum
        && maximum.arguments().stream().allMatch(a -> collect(a, factor, true, variables, numbers));
  }

  private static long wholeDivisor(double[] numbers, double power) {
    long divisor = 0;
    for (double number : numbers) {
      double scaled = Math.abs(number) * power;
      if (Math.abs(scaled - Math.rint(scaled)) > ROUNDING * scaled) {
        return 0;
      }
      divisor = gcd(divisor, Math.round(scaled));
    }
    return divisor;
  }

  /** The denominator of the first continued fraction that equals the ratio; 0 if none does. */
  private static long denominator(double ratio) {
    double rest = ratio;
    double previous = 0;
    double current = 1;
    while (current <= LARGEST_DENOMINATOR) {
      if (Math.abs(ratio * current - Math.rint(ratio * current)) <= ROUNDING * ratio * current) {
        return (long) current;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return 0;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
