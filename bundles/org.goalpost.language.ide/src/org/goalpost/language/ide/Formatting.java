package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.language.GoalLanguage;
import org.goalpost.language.source.Replacement;

/** The formatter's work as small replacements, so that the caret, folds and markers stay put. */
public final class Formatting {
  private Formatting() {}

  /**
   * What formats the whole text.
   *
   * @throws InputException if it has syntax errors
   */
  public static List<Replacement> of(Snapshot snapshot) {
    if (snapshot.hasSyntaxErrors()) {
      throw new InputException("the text has a syntax error", "Correct it before formatting.");
    }
    return difference(snapshot.text(), GoalLanguage.format(snapshot.text()));
  }

  /** One replacement for each gap that differs; from any other difference on, one for the rest. */
  private static List<Replacement> difference(String before, String after) {
    List<Replacement> change = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (true) {
      int gapEnd = skipSpace(before, i);
      int newGapEnd = skipSpace(after, j);
      boolean more = gapEnd < before.length() && newGapEnd < after.length();
      if (!more || before.charAt(gapEnd) != after.charAt(newGapEnd)) {
        if (!before.substring(i).equals(after.substring(j))) {
          change.add(new Replacement(i, before.length() - i, after.substring(j)));
        }
        return change;
      }
      if (gapEnd - i != newGapEnd - j || !before.regionMatches(i, after, j, gapEnd - i)) {
        change.add(new Replacement(i, gapEnd - i, after.substring(j, newGapEnd)));
      }
      i = gapEnd + 1;
      j = newGapEnd + 1;
    }
  }

  private static int skipSpace(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
