package org.goalpost.cli.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.Map;
import java.util.regex.Pattern;

/** Measures, folds and cleans text for a terminal. */
public final class Text {
  /** Sentences are folded at this width even in a wider window. */
  public static final int PROSE_WIDTH = 100;

  /** Control characters could move the cursor, and these marks could reorder a row. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]");

  private Text() {}

  /** A user's text with a space for each character that would steer the terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** How many cells of a terminal the text takes. */
  public static int width(String text) {
    return text.codePoints().map(Text::width).sum();
  }

  /** The text, or as much of it as fits with three dots. */
  public static String clip(String text, int width) {
    if (width(text) <= width) {
      return text;
    }
    int end = 0;
    for (int used = 3;
        used + width(text.codePointAt(end)) <= width;
        end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
    }
    return text.substring(0, end) + "...";
  }

  /** Folds a paragraph at its spaces, with one prefix for its first line and one for the rest. */
  public static String wrap(String text, int width, String first, String rest) {
    StringBuilder lines = new StringBuilder(first);
    int used = width(first);
    boolean fresh = true;
    for (String word : printable(text).strip().split(" +")) {
      if (!fresh && used + 1 + width(word) > width) {
        lines.append('\n').append(rest);
        used = width(rest);
      } else if (!fresh) {
        lines.append(' ');
        used++;
      }
      lines.append(word);
      used += width(word);
      fresh = false;
    }
    return lines.append('\n').toString();
  }

  /** Terms in a column, each with its sentences beside it. */
  public static String definitions(Map<String, String> terms, int width, String indent) {
    int column = terms.keySet().stream().mapToInt(Text::width).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (term, meaning) ->
            text.append(
                wrap(
                    meaning,
                    width,
                    indent + printable(term) + " ".repeat(column - width(term)),
                    indent + " ".repeat(column))));
    return text.toString();
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    int east = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    return east == UCharacter.EastAsianWidth.WIDE || east == UCharacter.EastAsianWidth.FULLWIDTH
        ? 2
        : 1;
  }
}
