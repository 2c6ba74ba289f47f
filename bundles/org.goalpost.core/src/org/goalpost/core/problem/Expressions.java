package org.goalpost.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums and piecewise linear functions of expressions. */
public final class Expressions {
  private Expressions() {}

  /** The sum; 0 if there are none. */
  public static Expression sum(List<? extends Expression> parts) {
    double[] ones = new double[parts.size()];
    Arrays.fill(ones, 1);
    return weightedSum(parts, ones);
  }

  /** The sum of each part times its weight. */
  public static Expression weightedSum(List<? extends Expression> parts, double[] weights) {
    if (parts.size() != weights.length) {
      throw new IllegalArgumentException(weights.length + " weights for " + parts.size());
    }
    LinearSum sum = new LinearSum();
    Map<Expression, Double> factors = new LinkedHashMap<>();
    int next = 0;
    for (Expression part : parts) {
      double weight = weights[next++];
      if (part instanceof Linear linear) {
        sum.add(linear, weight);
      } else if (part instanceof Combination combination) {
        sum.add(combination.linear(), weight);
        for (Combination.Term term : combination.terms()) {
          factors.merge(term.function(), weight * term.factor(), Double::sum);
        }
      } else {
        factors.merge(part, weight, Double::sum);
      }
    }
    Linear linear = sum.build();
    List<Combination.Term> terms = new ArrayList<>();
    factors.forEach(
        (function, factor) -> {
          if (factor != 0) {
            terms.add(new Combination.Term(factor, function));
          }
        });
    if (terms.isEmpty()) {
      return linear;
    }
    boolean bare = terms.size() == 1 && linear.size() == 0 && linear.offset() == 0;
    return bare && terms.get(0).factor() == 1
        ? terms.get(0).function()
        : new Combination(linear, terms);
  }

  /** The largest of one or more. */
  public static Expression max(List<? extends Expression> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("the largest of nothing");
    }
    List<Expression> kept = new ArrayList<>();
    double floor = Double.NEGATIVE_INFINITY;
    for (Expression argument : arguments) {
      for (Expression part :
          argument instanceof Maximum inner ? inner.arguments() : List.of(argument)) {
        if (part instanceof Linear linear && linear.size() == 0) {
          floor = Math.max(floor, linear.offset());
        } else {
          kept.add(part);
        }
      }
    }
    if (kept.isEmpty() || floor != Double.NEGATIVE_INFINITY) {
      kept.add(Linear.constant(floor));
    }
    return kept.size() == 1 ? kept.get(0) : new Maximum(kept);
  }

  /** The least of one or more. */
  public static Expression min(List<? extends Expression> arguments) {
    return max(arguments.stream().map(argument -> argument.times(-1)).toList()).times(-1);
  }

  /** The sum of the squares, as for a covariance matrix that has been factored; 0 if none. */
  public static Expression sumOfSquares(List<Linear> parts) {
    if (parts.isEmpty()) {
      return Linear.ZERO;
    }
    double[] shares = new double[parts.size()];
    Arrays.fill(shares, 1.0 / shares.length);
    double root = Math.sqrt(shares.length);
    return new Uncertain(parts.stream().map(part -> part.times(root)).toList(), shares)
        .meanSquare();
  }

  /** The absolute value. */
  public static Expression abs(Expression argument) {
    return max(List.of(argument, argument.times(-1)));
  }

  /** The argument where it is above 0, and 0 elsewhere. */
  public static Expression positivePart(Expression argument) {
    return max(List.of(argument, Linear.ZERO));
  }
}
