package org.goalpost.core.threshold;

import java.util.Arrays;
import org.goalpost.core.threshold.hinge.HingeProgram;

/** What is known of the solutions in one part of the search that are better than a cutoff. */
final class Region {
  /** What they all do at a threshold. */
  enum Fate {
    OPEN,
    MET,
    MISSED,
    /** Missed, and the other rules alone do not say so. */
    FORBIDDEN
  }

  final Fate[] fates;

  /** The largest shortfall at each open threshold. */
  final double[] reaches;

  /** Limits on each count of misses. */
  final double[] fewest;

  final double[] most;

  /** None of them is better than this. */
  double bound = Double.NEGATIVE_INFINITY;

  /** All solutions. */
  Region(Counts counts) {
    fates = new Fate[counts.size()];
    Arrays.fill(fates, Fate.OPEN);
    reaches = counts.indices().mapToDouble(counts::reach).toArray();
    fewest = new double[counts.totals().length];
    most = new double[fewest.length];
    Arrays.fill(most, Double.POSITIVE_INFINITY);
  }

  Region(Region whole) {
    fates = whole.fates.clone();
    reaches = whole.reaches.clone();
    fewest = whole.fewest.clone();
    most = whole.most.clone();
    bound = whole.bound;
  }

  /** The part with this fate. */
  Region where(int threshold, Fate fate) {
    Region part = new Region(this);
    part.fates[threshold] = fate;
    return part;
  }

  /** Makes the program a relaxation of this region: no ramp counts more than a true miss. */
  void impose(Counts counts, HingeProgram program) {
    for (int i = 0; i < fates.length; i++) {
      switch (fates[i]) {
        case OPEN -> counts.ramp(i, reaches[i]);
        case MET -> counts.require(i);
        case MISSED -> counts.giveUp(i);
        case FORBIDDEN -> counts.forbid(i);
      }
    }
    int[] totals = counts.totals();
    for (int k = 0; k < totals.length; k++) {
      program.bound(totals[k], fewest[k], most[k]);
    }
  }
}
