package org.goalpost.core.text;

import java.util.List;
import java.util.regex.Pattern;
import org.goalpost.core.Diagnostic;

/** Pieces of sentences for the user. */
public final class Words {
  /** A cause may begin with one of the user's names, whose case matters; these words cannot. */
  private static final Pattern OUR_OPENING =
      Pattern.compile(
          "(an?|the|there|this|that|these|no|only|every|both|two|expected|unexpected|unknown"
              + "|cannot|option|method|solver) ");

  private Words() {}

  /** Reads {@code a, b, c}, or {@code a, b and 7 more}. */
  public static String first(List<String> items, int most) {
    int more = items.size() - most;
    return more > 0
        ? String.join(", ", items.subList(0, most)) + " and " + Numbers.readable(more) + " more"
        : String.join(", ", items);
  }

  /** Reads {@code a, b and c}, or {@code a, b and 7 more}. */
  public static String list(List<String> items, int most) {
    int last = items.size() - 1;
    return last <= 0 || items.size() > most
        ? first(items, most)
        : first(items.subList(0, last), most) + " and " + items.get(last);
  }

  /** The cause of a {@link Diagnostic} as a sentence of its own. */
  public static String sentence(String cause) {
    String text =
        OUR_OPENING.matcher(cause).lookingAt()
            ? Character.toUpperCase(cause.charAt(0)) + cause.substring(1)
            : cause;
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }

  /** A diagnostic without its place: the cause, then the advice. */
  public static String sentences(Diagnostic diagnostic) {
    return (sentence(diagnostic.cause()) + " " + diagnostic.advice()).strip();
  }
}
