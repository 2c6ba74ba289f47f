package org.goalpost.report;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** The text, safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.appendCodePoint(isAllowed(letter) ? letter : ' ');
      }
    }
    return safe.toString();
  }

  /** XML has no way to write the others. */
  private static boolean isAllowed(int letter) {
    boolean surrogate = letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE;
    return letter == '\n'
        || letter == '\t'
        || (letter >= ' ' && !surrogate && letter != 0xfffe && letter != 0xffff);
  }

  /** An element that holds only text. The opening may have attributes after the tag's name. */
  static String element(String opening, String text) {
    return "<" + opening + ">" + escape(text) + "</" + opening.split(" ", 2)[0] + ">";
  }
}
