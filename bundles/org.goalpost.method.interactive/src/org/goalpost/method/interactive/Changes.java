package org.goalpost.method.interactive;

import java.util.List;
import org.goalpost.core.text.Numbers;

/** Puts the difference between two plans into words. */
final class Changes {
  private Changes() {}

  /** What was gained and what was given up, for two plans that differ. */
  static String between(Landscape landscape, Plan before, Plan after) {
    List<String> gains = amounts(landscape, before, after, true);
    List<String> losses = amounts(landscape, after, before, false);
    return "Compared with the plan before: "
        + String.join(" and ", gains)
        + (gains.isEmpty() || losses.isEmpty() ? "" : ", for ")
        + String.join(" and ", losses)
        + ".";
  }

  /** Reads: 1,000 more cost. */
  static String amount(Landscape landscape, int j, double amount, boolean forTheBetter) {
    return Numbers.readable(amount)
        + " "
        + landscape.change(j, forTheBetter)
        + " "
        + landscape.name(j);
  }

  private static List<String> amounts(Landscape landscape, Plan worse, Plan better, boolean gain) {
    return landscape
        .indices()
        .filter(j -> landscape.isBetter(j, better.loss(j), worse.loss(j)))
        .mapToObj(j -> amount(landscape, j, worse.loss(j) - better.loss(j), gain))
        .toList();
  }
}
