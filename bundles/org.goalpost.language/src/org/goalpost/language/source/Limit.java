package org.goalpost.language.source;

import java.util.Locale;

/** How large a model may be. Past a limit it is refused before it can exhaust the machine. */
public enum Limit {
  CHARACTERS(20_000_000, "characters"),
  WORDS(2_000_000, "words, numbers and signs"),
  BRACKETS(50, "brackets inside each other"),
  ITERATORS(60, "indices inside each other"),
  DEFINITIONS(100, "names that wait for each other's definition"),
  MEMBERS(5_000_000, "members in one set"),
  SCENARIOS(100_000, "scenarios"),
  VALUES(50_000_000, "entries of params and lets"),
  VARIABLES(5_000_000, "variables"),
  SCENARIO_VARIABLES(20_000_000, "variables in its scenarios"),
  ROWS(5_000_000, "constraints and goals"),
  TERMS(50_000_000, "terms"),
  STEPS(1_000_000_000, "steps through sets");

  /** The advice for a text that is too long. */
  public static final String MOVE_DATA =
      "That is the limit. Keep data in CSV or XLSX files beside the model.";

  private final int most;
  private final String things;

  Limit(int most, String things) {
    this.most = most;
    this.things = things;
  }

  public int most() {
    return most;
  }

  /** The cause of a refusal. */
  public String exceeded() {
    return String.format(Locale.ROOT, "the model has more than %,d %s", most, things);
  }
}
