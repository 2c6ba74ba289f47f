package org.goalpost.report.chart;

import java.util.function.ToDoubleFunction;

/** Cuts a label to the room that it has. */
public final class Ellipsis {
  private Ellipsis() {}

  /** The text, or as much of it as fits with an ellipsis. */
  public static String fit(String text, double room, ToDoubleFunction<String> width) {
    if (width.applyAsDouble(text) <= room) {
      return text;
    }
    int fits = 0;
    for (int tooMany = text.codePointCount(0, text.length()); tooMany - fits > 1; ) {
      int middle = (fits + tooMany) / 2;
      if (width.applyAsDouble(cut(text, middle)) <= room) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return cut(text, fits);
  }

  private static String cut(String text, int letters) {
    return text.substring(0, text.offsetByCodePoints(0, letters)) + "…";
  }
}
