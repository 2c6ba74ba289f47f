package org.goalpost.io.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;

/**
 * A range of values to try for an option or a param.
 *
 * @param step positive; the values fall if {@code to} is below {@code from}
 */
public record Sweep(String name, double from, double to, double step) {
  private static final int MOST_VALUES = 10_000;
  private static final String FORM = "Write NAME=FROM:TO:STEP, as in lambda=0:1:0.1.";

  /** Refuses a range that has no end, or too many values. */
  public Sweep {
    if (!(Double.isFinite(from) && Double.isFinite(to) && Double.isFinite(step) && step > 0)) {
      throw new InputException(
          "the sweep of " + name + " needs finite ends and a step above 0", FORM);
    }
    if (Math.abs(to - from) / step >= MOST_VALUES + 1) {
      throw new InputException(
          "the sweep of " + name + " has more than " + Numbers.count(MOST_VALUES, "step"),
          "Take a larger step.");
    }
  }

  /**
   * Reads {@code NAME=FROM:TO:STEP}.
   *
   * @throws InputException if it is not that
   */
  public static Sweep parse(String text) {
    int equals = text.lastIndexOf('=');
    String[] parts = text.substring(equals + 1).split(":", -1);
    if (equals < 1 || parts.length != 3) {
      throw new InputException("'" + text + "' is not a sweep", FORM);
    }
    double from = number(parts[0]);
    double to = number(parts[1]);
    double step = number(parts[2]);
    return new Sweep(
        text.substring(0, equals).strip(), from, to, to < from ? Math.abs(step) : step);
  }

  /** The values in order, in decimal arithmetic, so that three steps of 0.1 make 0.3. */
  public List<Double> values() {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(to < from ? -step : step);
    int steps =
        BigDecimal.valueOf(to).subtract(start).divide(stride, 0, RoundingMode.FLOOR).intValue();
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> start.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toList();
  }

  /** What {@link #parse} reads. */
  @Override
  public String toString() {
    return name + "=" + Numbers.exact(from) + ":" + Numbers.exact(to) + ":" + Numbers.exact(step);
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException("'" + text + "' in the sweep is not a number", FORM);
    }
  }
}
