package org.goalpost.language.compile;

import java.util.Objects;
import org.goalpost.model.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One element of a set: a word, or a number.
 *
 * @param word null for a number
 */
record Member(@Nullable String word, double number) {
  static Member of(double number) {
    return new Member(null, number + 0.0);
  }

  /** A label that spells a number is that number, so that no two members read alike. */
  static Member of(String label) {
    char first = label.isEmpty() ? ' ' : label.charAt(0);
    if (first == '-' || (first >= '0' && first <= '9')) {
      try {
        double number = Double.parseDouble(label);
        if (Double.isFinite(number) && Spelling.number(number).equals(label)) {
          return of(number);
        }
      } catch (NumberFormatException e) {
        return new Member(label, 0);
      }
    }
    return new Member(label, 0);
  }

  boolean isNumber() {
    return word == null;
  }

  String label() {
    return word == null ? Spelling.number(number) : word;
  }

  // Written out: the generated methods are slow to start, and these are in every hot loop.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member member
        && number == member.number
        && Objects.equals(word, member.word);
  }

  @Override
  public int hashCode() {
    return word == null ? 31 * Double.hashCode(number) + (int) number : word.hashCode();
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return word == null ? label() : Spelling.name(word);
  }
}
