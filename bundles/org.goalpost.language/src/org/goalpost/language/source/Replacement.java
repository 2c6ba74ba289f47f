package org.goalpost.language.source;

import java.util.Comparator;
import java.util.List;

/** New text for a stretch of a document. The replacements of one change do not overlap. */
public record Replacement(int offset, int length, String text) {
  /** Replaces a span. */
  public static Replacement of(Span span, String text) {
    return new Replacement(span.offset(), span.length(), text);
  }

  /** Where the replaced stretch ends. */
  public int end() {
    return offset + length;
  }

  /** From first to last in the text; insertions at one place keep their order. */
  public static List<Replacement> inOrder(List<Replacement> change) {
    return change.stream()
        .sorted(Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::length))
        .toList();
  }

  /** The text after a change, all of whose offsets refer to {@code before}. */
  public static String apply(String before, List<Replacement> change) {
    var after = new StringBuilder(before.length());
    int copied = 0;
    for (Replacement replacement : inOrder(change)) {
      after.append(before, copied, replacement.offset).append(replacement.text);
      copied = replacement.end();
    }
    return after.append(before, copied, before.length()).toString();
  }
}
