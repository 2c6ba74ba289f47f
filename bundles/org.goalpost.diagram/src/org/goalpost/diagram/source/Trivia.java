package org.goalpost.diagram.source;

import java.util.ArrayList;
import java.util.List;

/** Reads the spaces and comments between tokens. */
public final class Trivia {
  private Trivia() {}

  /** The first offset from here on that is neither space nor comment. */
  public static int skip(String text, int from) {
    int at = skipOnLine(text, from);
    while (at < text.length() && isLineEnd(text.charAt(at))) {
      at = skipOnLine(text, at + 1);
    }
    return at;
  }

  /** Like {@link #skip}, but stops at the first line end that is not inside a comment. */
  public static int skipOnLine(String text, int from) {
    int at = skipSpaces(text, from);
    while (commentEnd(text, at) > at) {
      at = skipSpaces(text, commentEnd(text, at));
    }
    return at;
  }

  public static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The start of the spaces that end here. */
  public static int spacesBefore(String text, int end) {
    int at = end;
    while (at > 0 && isSpace(text.charAt(at - 1)) && text.charAt(at - 1) != '\uFEFF') {
      at--;
    }
    return at;
  }

  /** The end of the comment that starts here, or the same offset if none does. */
  public static int commentEnd(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? start : close + 2;
    }
    int at = start;
    if (text.startsWith("//", start)) {
      while (!endsLine(text, at)) {
        at++;
      }
    }
    return at;
  }

  /** The comments in a stretch that starts and ends between tokens. */
  public static List<String> comments(String text, int start, int end) {
    List<String> comments = new ArrayList<>();
    boolean quoted = false;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (quoted && c == '\\') {
        at++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && commentEnd(text, at) > at) {
        comments.add(text.substring(at, commentEnd(text, at)));
        at = commentEnd(text, at) - 1;
      }
    }
    return comments;
  }

  public static boolean startsLine(String text, int at) {
    return at == 0 || isLineEnd(text.charAt(at - 1));
  }

  public static boolean endsLine(String text, int at) {
    return at >= text.length() || isLineEnd(text.charAt(at));
  }

  /** The offset after the line end that stands here. */
  public static int afterLineEnd(String text, int at) {
    return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  /** The offset of the line end that stops here. */
  public static int beforeLineEnd(String text, int at) {
    return Math.max(0, at - (text.startsWith("\r\n", at - 2) ? 2 : 1));
  }

  /** The spaces that start the line of an offset. */
  public static String indent(String text, int at) {
    int start = at;
    while (!startsLine(text, start)) {
      start--;
    }
    return text.substring(start, skipSpaces(text, start)).replace("\uFEFF", "");
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0' || c == '\u202F' || c == '\uFEFF';
  }
}
