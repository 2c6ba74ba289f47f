package org.goalpost.io.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two ways to read a cell as a number. Either is NaN if the cell cannot be read that way.
 *
 * @param withPoint if the decimal mark is a point, so that a comma parts thousands
 * @param withComma the other way round
 * @param currency the sign that stands beside the number; may be empty
 */
record NumberText(double withPoint, double withComma, String currency) {
  private static final NumberText NONE = new NumberText(Double.NaN, Double.NaN, "");
  private static final int LONGEST = 400;
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<before>[-+(]?) ?(?<lead>\\p{Sc}?) ?(?<inner>[-+(]?)"
              + "(?<digits>[\\d.,][\\d.,' ]*?)(?<exponent>[eE][-+]?\\d{1,4})?"
              + " ?(?<unit>[%\\p{Sc}]?)(?<after>[-)]?)");
  private static final Pattern POINT = digits(",", "\\.");
  private static final Pattern COMMA = digits("\\.", ",");

  static NumberText of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return NONE;
    }
    NumberText plain = plain(cell);
    return plain.isNumber() ? plain : dressed(ascii(cell));
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  /** Whether it is the same number whichever the decimal mark is. */
  boolean isPlain() {
    return withPoint == withComma;
  }

  /** Most cells are digits with at most one point, which need no pattern. */
  private static NumberText plain(String cell) {
    int start = cell.charAt(0) == '-' ? 1 : 0;
    int point = -1;
    for (int i = start; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' && point < 0) {
        point = i;
      } else if (c < '0' || c > '9') {
        return NONE;
      }
    }
    boolean mayBeThousands = point > start && point == cell.length() - 4;
    if (cell.length() - start == (point < 0 ? 0 : 1) || mayBeThousands) {
      return NONE;
    }
    double value = finite(Double.parseDouble(cell));
    return new NumberText(value, point < 0 ? value : Double.NaN, "");
  }

  private static NumberText dressed(String cell) {
    Matcher parts = DRESSED.matcher(cell);
    if (!parts.matches()) {
      return NONE;
    }
    String signs = parts.group("before") + parts.group("inner") + parts.group("after");
    String unit = parts.group("lead") + parts.group("unit");
    boolean negative = signs.equals("-") || signs.equals("()");
    if (!(negative || signs.isEmpty() || signs.equals("+")) || unit.length() > 1) {
      return NONE;
    }
    String digits = parts.group("digits");
    String exponent = parts.group("exponent");
    int shift =
        (exponent == null ? 0 : Integer.parseInt(exponent.substring(1)))
            - (unit.equals("%") ? 2 : 0);
    // Thousands are never parted before an exponent.
    boolean parted = exponent == null;
    double sign = negative ? -1 : 1;
    return new NumberText(
        parted || !digits.contains(",") ? sign * value(digits, POINT, shift) + 0.0 : Double.NaN,
        parted || !digits.contains(".") ? sign * value(digits, COMMA, shift) + 0.0 : Double.NaN,
        unit.replace("%", ""));
  }

  private static double value(String digits, Pattern spelling, int shift) {
    Matcher parts = spelling.matcher(digits);
    if (!parts.matches()) {
      return Double.NaN;
    }
    String fraction = parts.group("fraction") == null ? "" : parts.group("fraction");
    String all = parts.group("whole").replaceAll("\\D", "") + fraction;
    return all.isEmpty()
        ? Double.NaN
        : finite(new BigDecimal(all).scaleByPowerOfTen(shift - fraction.length()).doubleValue());
  }

  /** Thousands in threes with one kind of mark, or in India's twos and a three. */
  private static Pattern digits(String thousands, String decimal) {
    return Pattern.compile(
        "(?<whole>\\d*|[1-9]\\d{0,2}(?<mark>[ '%s])\\d{3}(?:\\k<mark>\\d{3})*|[1-9]\\d?(?:,\\d{2})+,\\d{3}(?=\\.|$))"
                .formatted(thousands)
            + "(?:"
            + decimal
            + "(?<fraction>\\d*))?");
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  /** Full-width forms, typographic minus signs and apostrophes, and every kind of space. */
  private static String ascii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '\uFF01' && c <= '\uFF5E') {
        chars[i] = (char) (c - '\uFF01' + '!');
      } else if (c == '\u2212' || c == '\u2013') {
        chars[i] = '-';
      } else if (c == '\u2019') {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
