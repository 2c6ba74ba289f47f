package org.goalpost.format.mps;

import java.util.Locale;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;

/** A name, number or sign, and where it stands. */
record Word(String text, SourceLocation location) {
  /** From here on, these formats mean no limit. */
  static final double INFINITE = 1e20;

  private static final int MOST_QUOTED = 40;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  String upperCase() {
    return text.toUpperCase(Locale.ROOT);
  }

  boolean isInfinity() {
    return INFINITY.matcher(text).matches();
  }

  /** A right-hand side or bound, which may be infinite. */
  double limit() {
    if (isInfinity()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value = number();
    return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
  }

  double coefficient() {
    double value = number();
    if (Math.abs(value) >= INFINITE) {
      throw error("the coefficient " + this + " is too large", "It must be below 1e20.");
    }
    return value;
  }

  InputException error(String cause, String advice) {
    return new InputException(location, cause, advice);
  }

  /** Quoted for a message. */
  @Override
  public String toString() {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  private double number() {
    if (!NUMBER.matcher(text).matches()) {
      throw error(
          "expected a number, not " + this,
          text.contains(",") ? "Write decimals with a point, and no thousands separators." : "");
    }
    // Fortran writes the exponent of a double with a D.
    return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
  }
}
