package org.goalpost.io.table;

import java.util.Locale;
import java.util.Set;

/** What spreadsheets, data vendors and statistical offices write where they have no value. */
public final class MissingValues {
  private static final Set<String> MARKS =
      Set.of("", "-", "–", ".", "..", "...", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null");

  private MissingValues() {}

  /** Whether a cell's text is such a mark, in any letter case. */
  public static boolean isMark(String text) {
    return MARKS.contains(text.toLowerCase(Locale.ROOT));
  }
}
