package org.goalpost.model;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.goalpost.core.text.Numbers;

/** How names and numbers are written in a model's text. */
public final class Spelling {
  private static final String LETTERS =
      "a-zA-Z_\\u00AA\\u00B5\\u00BA\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u3040-\\uD7FF";
  private static final Pattern WORD = Pattern.compile("[" + LETTERS + "][" + LETTERS + "0-9]*");

  private Spelling() {}

  /** The name as it must be typed: in quotes, unless it is one word. */
  public static String name(String name) {
    return WORD.matcher(name).matches() ? name : quoted(name);
  }

  /** The text in quotes. A quoted text stays on one line, so line breaks become spaces. */
  public static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\r\n]+", " ") + '"';
  }

  /**
   * The name that a word or quoted text stands for. An accent typed as a separate character gives
   * the same name as an accented letter.
   */
  public static String nameOf(String typed) {
    boolean quoted = typed.length() >= 2 && typed.startsWith("\"") && typed.endsWith("\"");
    String name =
        quoted ? typed.substring(1, typed.length() - 1).replaceAll("\\\\([\"\\\\])", "$1") : typed;
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The name of one entry in a result: {@code make[chair]}, or {@code make} without members. */
  public static String indexed(String name, List<String> members) {
    if (members.isEmpty()) {
      return name;
    }
    var text = new StringBuilder(name).append('[');
    for (String member : members) {
      // Quotes only where two entries could otherwise get one name.
      text.append(member.indexOf(',') < 0 ? member : quoted(member)).append(',');
    }
    text.setCharAt(text.length() - 1, ']');
    return text.toString();
  }

  /** A short text that reads back as exactly this number. */
  public static String number(double value) {
    return Numbers.exact(value);
  }
}
