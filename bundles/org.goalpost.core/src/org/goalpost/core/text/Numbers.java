package org.goalpost.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;

/** Reads and writes numbers, the same way in every locale. No number but 0 is ever written as 0. */
public final class Numbers {
  private static final int DIGITS = 6;
  private static final double LARGEST_PLAIN = 1e13;
  private static final double SMALLEST_PLAIN = 1e-4;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Numbers() {}

  /** The finite number that a text such as {@code -1.5e3} states; empty for any other text. */
  public static OptionalDouble parse(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The nearest number with this many digits. What is not finite stays as it is. */
  public static double significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Text that reads back as the same number: {@code 3}, {@code 0.1}, {@code 1.5e-9}. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e15 ? digits.toPlainString() : scientific(digits);
  }

  /** For people: six digits or two decimals, whichever shows more, as in {@code 1,853,384.55}. */
  public static String readable(double value) {
    return withDecimals(value, decimalsOf(value));
  }

  /** Writes numbers with the same decimals, so that the points of a column line up. */
  public static DoubleFunction<String> column(double[] values) {
    double largest = Arrays.stream(values).filter(Numbers::isPlain).map(Math::abs).max().orElse(0);
    int most = Math.min(decimalsFor(largest), DIGITS + 3);
    int decimals =
        Arrays.stream(values)
            .filter(Numbers::isPlain)
            .mapToInt(value -> Math.max(0, rounded(value, most).stripTrailingZeros().scale()))
            .max()
            .orElse(0);
    // A number of which the column would show under three digits keeps its own.
    return value ->
        Math.abs(value) < 100 * Math.pow(10, -most)
                && rounded(value, decimals).doubleValue() != value
            ? readable(value)
            : withDecimals(value, decimals);
  }

  /** A share as a percentage with three digits: {@code 12.5%}. */
  public static String percent(double share) {
    return readable(significant(100 * share, 3)) + (Double.isFinite(share) ? "%" : "");
  }

  /** A duration: {@code 0.04 s}, {@code 12 s} or {@code 3 min 20 s}. */
  public static String seconds(double seconds) {
    long whole = Math.round(seconds);
    if (whole >= 120) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return readable(whole >= 10 ? whole : significant(Math.max(seconds, 0.001), 2)) + " s";
  }

  /** A count with its noun, which takes an s unless there is one: {@code 1,200 rows}. */
  public static String count(long count, String noun) {
    return readable(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static boolean isPlain(double value) {
    return value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN);
  }

  private static int decimalsOf(double value) {
    return isPlain(value)
        ? Math.max(0, rounded(value, decimalsFor(value)).stripTrailingZeros().scale())
        : 0;
  }

  private static int decimalsFor(double value) {
    int before = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    // From a billion on, cents are below what a solver's tolerance can vouch for.
    return before > 9 ? 0 : Math.max(2, DIGITS - before);
  }

  private static String withDecimals(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    if (!isPlain(value)) {
      return scientific(
          BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros());
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded(value, decimals));
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static String scientific(BigDecimal digits) {
    int exponent = digits.precision() - digits.scale() - 1;
    return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
