package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.goalpost.format.mps.LpScanner.Kind;

/** The limits that the relations of an LP file set on what they compare. */
final class LpRange {
  private final LpScanner tokens;
  double lower = NEGATIVE_INFINITY;
  double upper = POSITIVE_INFINITY;
  boolean hasLower;
  boolean hasUpper;

  LpRange(LpScanner tokens) {
    this.tokens = tokens;
  }

  /** Whether a relation follows, or must. */
  boolean goesOn() {
    return tokens.kind().isRelation() || !(hasLower || hasUpper);
  }

  void limit(Word where, Kind relation, boolean numberFirst, double value) {
    boolean isLower = relation != (numberFirst ? Kind.AT_LEAST : Kind.AT_MOST);
    boolean isUpper = relation != (numberFirst ? Kind.AT_MOST : Kind.AT_LEAST);
    if ((isLower && hasLower) || (isUpper && hasUpper)) {
      throw where.error("both relations limit the same side", "Write a range as 1 <= x <= 5.");
    }
    lower = isLower ? value : lower;
    upper = isUpper ? value : upper;
    hasLower |= isLower;
    hasUpper |= isUpper;
    if (lower == POSITIVE_INFINITY || upper == NEGATIVE_INFINITY) {
      throw where.error("no number can reach this infinite limit", "Check its sign.");
    }
  }

  /** Reads the {@code 1 <=} of {@code 1 <= x}, if it is there. */
  void readLeading() {
    int number = tokens.kind() == Kind.SIGN ? 1 : 0;
    boolean numberFirst =
        isLimit(number)
            && tokens.peek(number + 1).kind().isRelation()
            && !isConstantRow(number + 2);
    if (numberFirst) {
      double value = tokens.sign() * tokens.take().limit();
      Kind relation = tokens.kind();
      limit(tokens.take(), relation, true, value);
    }
  }

  /** Whether a lone number ends the line here, as in {@code 0 >= 5}, a row without variables. */
  private boolean isConstantRow(int ahead) {
    int number = ahead + (tokens.peek(ahead).kind() == Kind.SIGN ? 1 : 0);
    return isLimit(number)
        && (tokens.peek(number + 1).kind().endsSection()
            || tokens.peek(number + 1).word().location().line()
                > tokens.peek(number).word().location().line());
  }

  /** Reads the {@code <= 5} of {@code x <= 5}, and returns the number. */
  Word readTrailing() {
    Kind relation = tokens.kind();
    if (!relation.isRelation()) {
      throw tokens.unexpected("<=, >= or =", "Terms need + or - between them.");
    }
    Word where = tokens.take();
    double sign = tokens.sign();
    if (!isLimit(0)) {
      throw tokens.unexpected("a number", "Variables belong on the left side.");
    }
    Word number = tokens.take();
    limit(where, relation, false, sign * number.limit() + 0.0);
    return number;
  }

  private boolean isLimit(int ahead) {
    return tokens.peek(ahead).kind() == Kind.NUMBER || tokens.peek(ahead).word().isInfinity();
  }
}
