package org.goalpost.cli;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A market split problem (Cornuéjols and Dawande, 1999): tiny, and beyond any of the solvers. */
final class HardModel {
  /** With {@code hard = 0} it is solved at once. */
  static final String TEXT =
      """
      model Split
      set Rows = 1..7
      set Items = 1..50
      param hard = 1
      param share[Rows, Items] = %s
      var take[Items] binary
      var miss[Rows] integer >= 0 <= 5000
      constraint above[r in Rows]: hard * (sum(share[r, i] * take[i] for i in Items) - 1237) <= miss[r]
      constraint below[r in Rows]: hard * (1237 - sum(share[r, i] * take[i] for i in Items)) <= miss[r]
      minimize total: sum(miss[r] for r in Rows)
      """
          .formatted(shares());

  /** A run that has one finished solution, and then does not end. */
  static final String SWEEP = "hard=0:1:1";

  private HardModel() {}

  private static String shares() {
    Random random = new Random(7);
    return IntStream.range(0, 7)
        .mapToObj(row -> random.ints(50, 0, 100).boxed().toList().toString())
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
