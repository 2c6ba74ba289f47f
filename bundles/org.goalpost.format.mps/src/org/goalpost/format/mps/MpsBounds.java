package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Set;
import org.goalpost.core.text.Suggestions;

/** The BOUNDS section of an MPS file. */
final class MpsBounds {
  private static final Set<String> WITH_NUMBER = Set.of("UP", "LO", "FX", "LI", "UI");
  private static final Set<String> WITHOUT_NUMBER = Set.of("FR", "MI", "PL", "BV");

  /** One line. */
  record Entry(Word type, String set, Draft.Column column, double value) {
    void apply() {
      switch (type.upperCase()) {
        case "UP", "UI" -> column.setUpper(value, type);
        case "LO", "LI" -> column.setLower(value, type);
        case "MI" -> column.setLower(NEGATIVE_INFINITY, type);
        case "PL" -> column.setUpper(POSITIVE_INFINITY, type);
        case "FX" -> setBoth(value, value);
        case "BV" -> setBoth(0, 1);
        default -> setBoth(NEGATIVE_INFINITY, POSITIVE_INFINITY);
      }
      column.integer |= List.of("UI", "LI", "BV").contains(type.upperCase());
    }

    private void setBoth(double lower, double upper) {
      column.setLower(lower, type);
      column.setUpper(upper, type);
    }
  }

  private MpsBounds() {}

  /** The set's name may be missing, and a type that needs no number may have one. */
  static Entry entry(List<Word> fields, Draft draft) {
    Word type = fields.get(0);
    boolean numbered = WITH_NUMBER.contains(type.upperCase());
    if (!numbered && !WITHOUT_NUMBER.contains(type.upperCase())) {
      throw type.error(
          type.upperCase().equals("SC")
              ? "Goalpost does not read semi-continuous columns"
              : "there is no bound type " + type,
          "The types are UP, LO, FX, FR, MI, PL, BV, LI and UI.");
    }
    int count = fields.size();
    if (count < (numbered ? 3 : 2) || count > 4) {
      throw type.error(
          "this line has " + count + " fields",
          "Write a type, a set's name, a column and a number.");
    }
    boolean named =
        count == 4
            || (count == 3 && draft.find(fields.get(1).text()).isEmpty())
            || (count == 3 && !numbered && draft.find(fields.get(2).text()).isPresent());
    Word name = fields.get(named ? 2 : 1);
    Draft.Column column =
        draft
            .find(name.text())
            .orElseThrow(
                () ->
                    name.error(
                        "there is no column " + name,
                        Suggestions.advice(name.text(), draft.names())));
    if (numbered && named && count == 3) {
      throw type.error("the bound of " + name + " has no number", "");
    }
    double value = numbered ? fields.get(count - 1).limit() : 0;
    return new Entry(type, named ? fields.get(1).text() : "", column, value);
  }

  /** Two old conventions on which readers differ, so each gets a warning. */
  static void applyDefaults(Draft draft) {
    for (Draft.Column column : draft.columns()) {
      if (column.integer && !column.hasLower && !column.hasUpper) {
        column.upper = 1;
        draft.warn(
            column.location,
            "the integer column " + column.name + " has no bounds, and is read as 0 or 1",
            "To leave it without an upper bound, give it a PL bound.");
      }
      if (column.upper < 0 && !column.hasLower) {
        column.lower = NEGATIVE_INFINITY;
        draft.warn(
            column.location,
            column.name + " has a negative upper bound, so it loses its lower bound of 0",
            "Give it an MI or LO bound to say what is meant.");
      }
    }
  }
}
