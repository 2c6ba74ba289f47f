package org.goalpost.language.source;

/** A stretch of a model's text, in characters. */
public record Span(int offset, int length) {
  /** From one offset up to another. */
  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at this offset is in it or at one of its ends. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }
}
