package org.goalpost.method.ranking.risk;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.goalpost.core.problem.Distribution;

/**
 * A distribution in exact fractions, with rising outcomes. Dominance rests on ties, which sevenths
 * summed in floating point would break.
 */
final class Lottery {
  /** How strongly one lottery is preferred to another by all who like more. */
  enum Degree {
    NONE,
    /** By everyone. */
    FIRST,
    /** By everyone who is averse to risk. */
    SECOND
  }

  private static final int LARGEST_DENOMINATOR = 10_000;

  private final BigFraction[] outcomes;
  private final BigInteger[] counts;
  private final double[] near;
  private final BigInteger total;

  /** From each outcome's whole number of chances. */
  Lottery(SortedMap<BigFraction, BigInteger> chances) {
    outcomes = chances.keySet().toArray(BigFraction[]::new);
    counts = chances.values().toArray(BigInteger[]::new);
    near = chances.keySet().stream().mapToDouble(BigFraction::doubleValue).toArray();
    total = chances.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The outcomes times 1 or -1. */
  static Lottery of(Distribution distribution, double sign) {
    List<BigFraction> odds = new ArrayList<>();
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < distribution.size(); k++) {
      odds.add(meant(distribution.odds(k)));
      BigInteger denominator = odds.get(k).getDenominator();
      common = common.multiply(denominator.divide(common.gcd(denominator)));
    }
    SortedMap<BigFraction, BigInteger> chances = new TreeMap<>();
    for (int k = 0; k < distribution.size(); k++) {
      chances.merge(
          meant(sign * distribution.outcome(k)),
          odds.get(k).multiply(common).getNumerator(),
          BigInteger::add);
    }
    return new Lottery(chances);
  }

  /** The decimal that was written, or the simple fraction that gave a long one: 0.1, 1/7. */
  static BigFraction meant(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (decimal.precision() > 14 && Math.abs(value) < 1e6) {
      for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
        long numerator = Math.round(value * denominator);
        if (Math.abs((double) numerator / denominator - value) <= 4 * Math.ulp(value)) {
          return new BigFraction(numerator, (long) denominator);
        }
      }
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() > 0
        ? new BigFraction(decimal.unscaledValue(), power)
        : new BigFraction(decimal.unscaledValue().multiply(power));
  }

  int size() {
    return outcomes.length;
  }

  BigFraction outcome(int index) {
    return outcomes[index];
  }

  double value(int index) {
    return near[index];
  }

  BigInteger count(int index) {
    return counts[index];
  }

  BigInteger total() {
    return total;
  }

  /** The probability of so many chances. */
  double share(BigInteger chances) {
    return new BigFraction(chances, total).doubleValue();
  }

  /** This less another that is independent of it. */
  Lottery minus(Lottery other) {
    SortedMap<BigFraction, BigInteger> chances = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      for (int k = 0; k < other.size(); k++) {
        chances.merge(
            outcomes[i].subtract(other.outcomes[k]),
            counts[i].multiply(other.counts[k]),
            BigInteger::add);
      }
    }
    return new Lottery(chances);
  }

  /** Whether both are the same distribution. */
  boolean isLike(Lottery other) {
    return steps(other).isEmpty();
  }

  /**
   * First degree if F is nowhere above the other's G; second if the integral of F - G is nowhere
   * above 0. Both need F to differ from G.
   */
  Degree over(Lottery other) {
    if (near[0] < other.near[0] - 1e-12 * Math.abs(near[0])) {
      return Degree.NONE;
    }
    if (size() == 1 && other.size() == 1) {
      return outcomes[0].compareTo(other.outcomes[0]) > 0 ? Degree.FIRST : Degree.NONE;
    }
    List<Map.Entry<BigFraction, BigInteger>> steps = steps(other);
    BigInteger gap = BigInteger.ZERO;
    boolean first = true;
    double area = 0;
    double size = 0;
    for (int k = 0; k + 1 < steps.size(); k++) {
      gap = gap.add(steps.get(k).getValue());
      double from = steps.get(k).getKey().doubleValue();
      double to = steps.get(k + 1).getKey().doubleValue();
      area += gap.doubleValue() * (to - from);
      size += gap.abs().doubleValue() * (Math.abs(to) + Math.abs(from));
      if (gap.signum() > 0) {
        first = false;
        // Fractions are summed only where rounding could decide.
        if (Math.abs(area) > 1e-9 * size ? area > 0 : isAreaPositive(steps, k + 1)) {
          return Degree.NONE;
        }
      }
    }
    return steps.isEmpty() ? Degree.NONE : first ? Degree.FIRST : Degree.SECOND;
  }

  private static boolean isAreaPositive(List<Map.Entry<BigFraction, BigInteger>> steps, int end) {
    BigFraction area = BigFraction.ZERO;
    for (var step : steps.subList(0, end)) {
      area = area.add(steps.get(end).getKey().subtract(step.getKey()).multiply(step.getValue()));
    }
    return area.getNumerator().signum() > 0;
  }

  /** Where F - G jumps, and by how much, in units of one over both totals. */
  private List<Map.Entry<BigFraction, BigInteger>> steps(Lottery other) {
    List<Map.Entry<BigFraction, BigInteger>> steps = new ArrayList<>();
    int i = 0;
    int k = 0;
    while (i < size() || k < other.size()) {
      int order =
          i == size() ? 1 : k == other.size() ? -1 : outcomes[i].compareTo(other.outcomes[k]);
      BigFraction at = order <= 0 ? outcomes[i] : other.outcomes[k];
      BigInteger jump = order <= 0 ? counts[i++].multiply(other.total) : BigInteger.ZERO;
      if (order >= 0) {
        jump = jump.subtract(other.counts[k++].multiply(total));
      }
      if (jump.signum() != 0) {
        steps.add(Map.entry(at, jump));
      }
    }
    return steps;
  }
}
