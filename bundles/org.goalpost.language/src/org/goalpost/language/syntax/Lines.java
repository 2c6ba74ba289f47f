package org.goalpost.language.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start, whichever way they end. */
final class Lines {
  private final int[] starts;

  Lines(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  /** Counted from 1. */
  int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counted from 1. */
  int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }
}
