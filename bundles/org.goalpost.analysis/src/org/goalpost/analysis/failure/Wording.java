package org.goalpost.analysis.failure;

import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.Numbers;

/** Pieces of the sentences and tables of a diagnosis. */
final class Wording {
  private Wording() {}

  /** Reads {@code a, b and c}, or {@code a, b and 7 more}. */
  static String list(List<String> items, int most) {
    int last = items.size() - 1;
    if (last <= 0) {
      return String.join("", items);
    }
    return items.size() > most
        ? String.join(", ", items.subList(0, most))
            + " and "
            + Numbers.readable(items.size() - most)
            + " more"
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A table's cell for a line, empty for what no file states. */
  static Object line(SourceLocation location) {
    return location.line() > 0 ? (Object) location.line() : "";
  }
}
