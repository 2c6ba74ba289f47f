package org.goalpost.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
  private static final int MOST_LISTED = 30;

  private Suggestions() {}

  /** The nearest name, if it differs in case alone or by about one slip in three letters. */
  public static Optional<String> closest(String typed, Collection<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int least = (wanted.length() + 1) / 3 + 1;
    Optional<String> best = Optional.empty();
    for (String name : names) {
      if (Math.abs(name.length() - wanted.length()) < least && !name.equals(typed)) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = Optional.of(name);
        }
      }
    }
    return best;
  }

  /** Advice for an unknown name: the nearest one, or else those that there are. */
  public static String advice(String typed, Collection<String> names) {
    String listed = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String end = names.size() > MOST_LISTED ? ", ..." : ".";
    return closest(typed, names)
        .map(name -> "Did you mean '" + name + "'?")
        .orElse(names.isEmpty() ? "There are none." : "Choose from: " + listed + end);
  }

  /** Insertions, deletions, replacements and swaps of neighbours, one each. */
  private static int distance(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replaced = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
