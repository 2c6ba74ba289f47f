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
  private static final int EXACT_DIGITS = 15;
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

  /**
   * Most cells are a few digits with at most one mark, which need no pattern. Up to 15 digits and
   * their power of ten are exact, so their quotient is rounded correctly.
   */
  private static NumberText plain(String cell) {
    int start = cell.charAt(0) == '-' ? 1 : 0;
    int mark = -1;
    long digits = 0;
    for (int i = start; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c == '.' || c == ',') && mark < 0) {
        mark = i;
      } else if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else {
        return NONE;
      }
    }
    int count = cell.length() - start - (mark < 0 ? 0 : 1);
    if (count == 0 || (count > EXACT_DIGITS && mark >= 0 && cell.charAt(mark) == ',')) {
      return NONE;
    }
    int decimals = mark < 0 ? 0 : cell.length() - mark - 1;
    double whole = start == 0 ? digits : -digits;
    double value =
        count > EXACT_DIGITS ? finite(Double.parseDouble(cell)) : whole / Math.pow(10, decimals);
    if (mark < 0) {
      return new NumberText(value, value, "");
    }
    boolean thousands = decimals == 3 && count > 3 && count <= 6 && cell.charAt(start) != '0';
    double other = thousands ? whole : Double.NaN;
    return cell.charAt(mark) == '.'
        ? new NumberText(value, other, "")
        : new NumberText(other, value, "");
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
