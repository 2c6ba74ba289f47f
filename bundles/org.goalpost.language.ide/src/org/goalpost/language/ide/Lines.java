package org.goalpost.language.ide;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, counted from 0, whichever way they end. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  /** The line that holds an offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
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
