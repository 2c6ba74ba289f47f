package org.goalpost.core.schedule;

import java.util.List;
import org.goalpost.core.problem.Linear;

/**
 * A sum over cells that no diagram keeps, with what it costs to pass its limits.
 *
 * @param below the price of each unit under the lower limit; infinite if that limit is hard
 * @param above likewise, over the upper limit
 * @param feeds the sums that its misses add to, such as an earlier level that is held
 */
record Tally(
    Linear terms, double lower, double upper, double below, double above, List<Feed> feeds) {
  static final double HARD = Double.POSITIVE_INFINITY;

  /** Each unit missed on one side adds so much to an earlier tally. */
  record Feed(int tally, boolean above, double rate) {}

  static Tally hard(Linear terms, double lower, double upper) {
    return new Tally(terms, lower, upper, HARD, HARD, List.of());
  }

  /** This one, with a constant added to its sum. */
  Tally raisedBy(double amount) {
    return new Tally(terms, lower - amount, upper - amount, below, above, feeds);
  }

  boolean isHard() {
    return above == HARD;
  }
}
