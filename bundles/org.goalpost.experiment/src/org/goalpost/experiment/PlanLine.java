package org.goalpost.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;

/** One line of a plan, read word by word. */
final class PlanLine {
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*)\"|((?:\\[[^\\]]*]|(?!//)[^\\s\\h=,\"#])+)");
  private static final Pattern GAP = Pattern.compile("[\\s\\h]*+(?:(?://|#).*)?");

  private final String file;
  private final int number;
  private final String text;
  private int at;

  /** Where the last word began. */
  private int start;

  PlanLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
    skipGap();
  }

  boolean isAtEnd() {
    return at == text.length();
  }

  /** The next word, without any quotes. */
  String word(String expected) {
    start = at;
    Matcher word = WORD.matcher(text).region(at, text.length());
    if (!word.lookingAt()) {
      throw text.startsWith("\"", at)
          ? fault("this quote is never closed", "Close it on the same line.")
          : fault(expected + " is missing", "Write it here.");
    }
    at = word.end();
    skipGap();
    return word.group(1) != null ? word.group(1) : word.group(2);
  }

  /** One or more words with commas between them. */
  List<String> words(String expected) {
    List<String> words = new ArrayList<>();
    do {
      words.add(word(expected));
    } while (accept(","));
    return words;
  }

  /** The name after {@code as}, if that comes next. */
  String label(String otherwise) {
    return text.substring(at).matches("as[\\s\\h]+[^=\\s\\h].*") && accept("as")
        ? word("a name")
        : otherwise;
  }

  /** The rest of the line, as in {@code a = 1, 2 b = x}. */
  Map<String, List<String>> settings() {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    while (!isAtEnd()) {
      String name = word("a setting's name");
      if (settings.containsKey(name)) {
        throw fault("'" + name + "' is set twice", "List its values once, with commas between.");
      }
      if (!accept("=")) {
        throw fault("'" + name + "' has no value", "Write " + name + "=VALUE.");
      }
      settings.put(name, words("a value of '" + name + "'"));
      if (text.startsWith("=", at)) {
        throw fault("this name follows a comma or a =", "Put only a space between two settings.");
      }
    }
    return settings;
  }

  void end() {
    if (!isAtEnd()) {
      start = at;
      throw fault("this is more than the statement takes", "Remove it, or put the name in quotes.");
    }
  }

  /** The place of the last word. */
  SourceLocation place() {
    return new SourceLocation(file, number, start + 1);
  }

  InputException fault(String cause, String advice) {
    return new InputException(place(), cause, advice);
  }

  private boolean accept(String mark) {
    boolean found = text.startsWith(mark, at);
    if (found) {
      at += mark.length();
      skipGap();
    }
    return found;
  }

  private void skipGap() {
    Matcher gap = GAP.matcher(text).region(at, text.length());
    at = gap.lookingAt() ? gap.end() : at;
  }
}
