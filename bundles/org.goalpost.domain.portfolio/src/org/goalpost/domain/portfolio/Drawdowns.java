package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;

/**
 * The fall of summed returns from their running peak (Chekhlov, Uryasev and Zabarankin 2005), as
 * exact expressions. Period by period they would nest as deep as the history is long, so peaks are
 * taken over the blocks of a Fenwick tree, which takes about four rows for each period.
 */
final class Drawdowns {
  private Drawdowns() {}

  /** One for each period, given the summed return from one point in time to a later one. */
  static List<Expression> of(int periods, BiFunction<Integer, Integer, Linear> gain) {
    // At t, the fall from the peak of the last lowestOneBit(t) points, and from that of all.
    List<Expression> inBlock = new ArrayList<>(List.of(Linear.ZERO));
    List<Expression> overall = new ArrayList<>(List.of(Linear.ZERO));
    for (int t = 1; t <= periods; t++) {
      int block = Integer.lowestOneBit(t);
      List<Expression> falls = new ArrayList<>(List.of(Linear.ZERO));
      for (int back = 1; back < block; back *= 2) {
        falls.add(inBlock.get(t - back).minus(gain.apply(t - back, t)));
      }
      inBlock.add(Expressions.max(falls));
      falls.add(overall.get(t - block).minus(gain.apply(t - block, t)));
      overall.add(Expressions.max(falls));
    }
    return overall.subList(1, periods + 1);
  }
}
