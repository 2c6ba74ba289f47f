package org.goalpost.roster;

import java.util.BitSet;

/**
 * One place where a roster misses a rule.
 *
 * @param person {@link #NOBODY} if it is the cover that is missed
 * @param days those that show it; none if it concerns the whole period
 * @param excess how far the upper limit is passed; negative for a shortfall
 * @param text a sentence without its full stop
 */
public record Breach(Rule rule, int person, BitSet days, double excess, String text) {
  public static final int NOBODY = -1;

  /** What it adds to the penalty. */
  public double penalty() {
    return rule.strength() instanceof Rule.Priced price
        ? Math.abs(excess) * (excess > 0 ? price.above() : price.below())
        : 0;
  }
}
