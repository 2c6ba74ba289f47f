package org.goalpost.ui.interactive;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.text.Numbers;

/**
 * Goes between places on a bar, from 0 at the ideal to 1 at the nadir, and the words of a reply.
 */
record BarScale(Bar bar, Field.Kind kind) {
  /** The place of a value, kept on the bar. */
  double place(double value) {
    double range = bar.nadir() - bar.ideal();
    return range == 0 ? 0 : Math.max(0, Math.min(1, (value - bar.ideal()) / range));
  }

  /**
   * What a place means; empty for the present value.
   *
   * @param snap how near the present value counts as on it
   */
  String words(double place, double snap) {
    double now = place(bar.value());
    boolean wish = kind == Field.Kind.WISH;
    if (wish && place <= 0 && now > 0) {
      return "improve";
    }
    if (wish && place > 1) {
      return "free";
    }
    if (Math.abs(Math.max(0, Math.min(1, place)) - now) <= snap || bar.nadir() == bar.ideal()) {
      return "";
    }
    String level = "to " + Numbers.readable(rounded(place));
    return wish ? (place < now ? "improve " : "relax ") + level : level;
  }

  /** The place that some words mean, as far as they can be read yet. */
  OptionalDouble place(String words) {
    String text = words.strip();
    if (text.equals("improve") || text.equals("free")) {
      return OptionalDouble.of(text.equals("free") ? 1 : 0);
    }
    try {
      double number = Reply.number(bar.name(), text.replaceAll("^[a-z ]+|\\s*%$", ""));
      double change = text.endsWith("%") ? Math.abs(bar.value()) * number / 100 : number;
      double sign = bar.sense().sign() * (text.startsWith("improve") ? -1 : 1);
      return OptionalDouble.of(place(text.contains("by") ? bar.value() + sign * change : number));
    } catch (InputException unfinished) {
      return OptionalDouble.empty();
    }
  }

  /** The value at a place, without digits that are finer than a pointer can aim. */
  private double rounded(double place) {
    if (place <= 0 || place >= 1) {
      return place <= 0 ? bar.ideal() : bar.nadir();
    }
    double range = bar.nadir() - bar.ideal();
    int decimals = 3 - (int) Math.ceil(Math.log10(Math.abs(range)));
    return BigDecimal.valueOf(bar.ideal() + place * range)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .doubleValue();
  }
}
