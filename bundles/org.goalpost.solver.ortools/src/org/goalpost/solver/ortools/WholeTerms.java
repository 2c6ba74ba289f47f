package org.goalpost.solver.ortools;

import java.util.Optional;
import org.goalpost.core.problem.Linear;

/**
 * A sum of terms, multiplied so that its coefficients are whole.
 *
 * @param scale the multiplier
 * @param error the most by which the whole sum can differ from {@code scale} times the true one
 */
record WholeTerms(long[] coefficients, double scale, double error) {
  /** Sums stay where a double holds every whole number. */
  static final double LARGEST = 0x1p53;

  private static final double NOISE = 1e-14;

  /** The error allowed where no fraction fits, as a share of the largest coefficient. */
  private static final double TOLERANCE = 1e-8;

  /** Empty if the terms need more digits than there are. */
  static Optional<WholeTerms> of(Linear terms, Domains domains) {
    double largest = 0;
    double span = 0;
    for (int t = 0; t < terms.size(); t++) {
      double size = Math.abs(terms.coefficient(t));
      largest = Math.max(largest, size);
      span += size * Math.max(1, domains.reach(terms.variable(t)));
    }
    if (terms.size() == 0) {
      return Optional.of(new WholeTerms(new long[0], 1, 0));
    }
    double highestScale = LARGEST / span;
    double scale = commonDenominator(terms, largest, highestScale);
    boolean exact = scale <= highestScale;
    scale = exact ? scale : highestScale;
    long[] whole = new long[terms.size()];
    double error = 0;
    for (int t = 0; t < whole.length; t++) {
      whole[t] = Math.round(terms.coefficient(t) * scale);
      error += exact ? 0 : domains.reach(terms.variable(t));
    }
    return error <= TOLERANCE * largest * scale
        ? Optional.of(new WholeTerms(whole, scale, error))
        : Optional.empty();
  }

  /** The least whole sum that keeps a lower limit. */
  long atLeast(double limit) {
    return -atMost(-limit);
  }

  /** The largest whole sum that keeps an upper limit, with room for its rounding. */
  long atMost(double limit) {
    double scaled = Math.max(-4 * LARGEST, Math.min(4 * LARGEST, limit * scale));
    return (long) Math.floor(scaled + error + 1e-7 + NOISE * Math.abs(scaled));
  }

  /** Works on ratios to the largest coefficient, so that a common factor does no harm. */
  private static double commonDenominator(Linear terms, double largest, double highestScale) {
    boolean whole = true;
    for (int t = 0; t < terms.size(); t++) {
      whole &= terms.coefficient(t) == Math.rint(terms.coefficient(t));
    }
    if (whole) {
      return 1;
    }
    double multiple = 1;
    for (int t = 0; t < terms.size() && multiple <= highestScale * largest; t++) {
      multiple *= denominator(Math.abs(terms.coefficient(t)) / largest * multiple);
    }
    return multiple / largest;
  }

  /** That of the first convergent of the continued fraction that equals the value. */
  private static double denominator(double value) {
    double previous = 0;
    double denominator = 1;
    double rest = value;
    while (Math.abs(value * denominator - Math.rint(value * denominator))
            > NOISE * value * denominator
        && denominator < LARGEST) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + previous;
      previous = denominator;
      denominator = next;
    }
    return denominator;
  }
}
