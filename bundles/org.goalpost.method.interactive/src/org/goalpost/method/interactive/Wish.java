package org.goalpost.method.interactive;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.text.Numbers;

/**
 * What the user wants of one objective: one of the five classes of NIMBUS.
 *
 * @param level the loss that goes with the class, from the ideal to the nadir
 */
record Wish(Kind kind, double level) {
  enum Kind {
    IMPROVE,
    IMPROVE_TO,
    KEEP,
    RELAX_TO,
    FREE
  }

  private static final Pattern FORM =
      Pattern.compile("(improve|relax)?\\s*(to|by)?\\s*([-+.\\d]\\S*?)\\s*(%)?");

  /** Reads {@code improve}, {@code keep}, {@code free}, or a level as {@link #level} does. */
  static Wish parse(Landscape landscape, int j, double now, String text) {
    String name = landscape.name(j);
    Wish wish =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "improve" -> new Wish(Kind.IMPROVE, landscape.ideal(j));
          case "keep" -> new Wish(Kind.KEEP, now);
          case "free", "relax" -> new Wish(Kind.FREE, Math.max(now, landscape.nadir(j)));
          default -> toward(landscape, j, now, level(landscape, j, now, text));
        };
    if (wish.improves() && !landscape.isBetter(j, landscape.ideal(j), now)) {
      throw new InputException(
          name
              + " cannot improve: "
              + landscape.text(j, now)
              + " is the best that any plan reaches",
          "Keep it, or let it give.");
    }
    if (landscape.isBetter(j, wish.level, landscape.ideal(j))) {
      throw beyondIdeal(landscape, j, wish.level);
    }
    return wish;
  }

  /**
   * Reads {@code to 5}, {@code 5}, {@code by 2} or {@code by 10%}, after {@code improve} or {@code
   * relax} or neither. A change without either is for the worse.
   */
  static double level(Landscape landscape, int j, double now, String text) {
    String name = landscape.name(j);
    Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!form.matches() || (form.group(4) != null && !"by".equals(form.group(2)))) {
      throw new InputException(
          name + " cannot be '" + text + "'",
          "Give a value (to 1500) or a change (by 200, by 5%). A classification also takes improve,"
              + " keep and free.");
    }
    boolean improve = "improve".equals(form.group(1));
    double number = Reply.number(name, form.group(3));
    double level = landscape.signed(j, number);
    if ("by".equals(form.group(2))) {
      double change = form.group(4) == null ? number : Math.abs(now) * number / 100;
      level = improve ? now - change : now + change;
    } else if (isShownAs(landscape.signed(j, now), number)) {
      level = now;
    } else if (isShownAs(landscape.signed(j, landscape.ideal(j)), number)) {
      level = Math.max(level, landscape.ideal(j));
    }
    if (form.group(1) != null && (improve ? level > now : level < now)) {
      throw new InputException(
          "%s is %s now, so %s would not %s it"
              .formatted(name, landscape.text(j, now), landscape.text(j, level), form.group(1)),
          "For " + name + ", " + landscape.change(j, true) + " is better.");
    }
    return level;
  }

  static InputException beyondIdeal(Landscape landscape, int j, double level) {
    return new InputException(
        "%s cannot reach %s: no plan does better than %s"
            .formatted(
                landscape.name(j), landscape.text(j, level), landscape.text(j, landscape.ideal(j))),
        "Ask for less.");
  }

  boolean improves() {
    return kind == Kind.IMPROVE || kind == Kind.IMPROVE_TO;
  }

  boolean gives() {
    return kind == Kind.RELAX_TO || kind == Kind.FREE;
  }

  /** The largest loss that it allows. */
  double limit(double now) {
    return kind == Kind.FREE ? Double.POSITIVE_INFINITY : Math.max(now, level);
  }

  private static Wish toward(Landscape landscape, int j, double now, double level) {
    if (landscape.isBetter(j, level, now)) {
      return new Wish(Kind.IMPROVE_TO, level);
    }
    return landscape.isBetter(j, now, level)
        ? new Wish(Kind.RELAX_TO, level)
        : new Wish(Kind.KEEP, now);
  }

  /** Whoever types a value back as it was shown means that value, and not its rounding. */
  private static boolean isShownAs(double value, double typed) {
    return Reply.number("a value", Numbers.readable(value)) == typed;
  }
}
