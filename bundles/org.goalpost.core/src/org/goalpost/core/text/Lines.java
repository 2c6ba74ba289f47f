package org.goalpost.core.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.goalpost.core.SourceLocation;

/** The lines of a text, counted from 0, whichever way they end. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    this.starts = found.build().toArray();
  }

  /** The line that holds an offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The place of an offset, whose line and column count from 1. */
  public SourceLocation location(String file, int offset) {
    int line = lineAt(offset);
    return new SourceLocation(file, line + 1, offset - starts[line] + 1);
  }

  /** Where a line starts; the end of the text for a line beyond it. */
  public int start(int line) {
    return line < starts.length ? starts[Math.max(line, 0)] : text.length();
  }

  /** Where a line ends, before its line break. */
  public int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  /** The line break that the text uses first. */
  public String lineBreak() {
    return starts.length == 1 ? "\n" : text.substring(end(0), start(1));
  }
}
