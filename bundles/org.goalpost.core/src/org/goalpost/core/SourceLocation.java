package org.goalpost.core;

/**
 * A place in a user's file.
 *
 * @param file the path as the user gave it; empty if there is none
 * @param line counted from 1; 0 if unknown
 * @param column counted from 1; 0 if unknown
 */
public record SourceLocation(String file, int line, int column) {
  /** For things that no file states, such as a bound that a method adds. */
  public static final SourceLocation NONE = new SourceLocation("", 0, 0);

  /** A whole file. */
  public static SourceLocation of(String file) {
    return new SourceLocation(file, 0, 0);
  }

  /** Reads {@code file:line:column}, less what is unknown. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
