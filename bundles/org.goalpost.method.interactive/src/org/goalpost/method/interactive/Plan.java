package org.goalpost.method.interactive;

import org.goalpost.core.method.Candidate;

/** A solution with its losses. */
final class Plan {
  private final double[] point;
  private final double[] losses;
  private final boolean proved;
  private final double gap;

  Plan(double[] point, double[] losses, boolean proved) {
    this(point, losses, proved, Double.NaN);
  }

  private Plan(double[] point, double[] losses, boolean proved, double gap) {
    this.gap = gap;
    this.point = point;
    this.losses = losses;
    this.proved = proved;
  }

  double[] point() {
    return point.clone();
  }

  double loss(int objective) {
    return losses[objective];
  }

  /** Whether it is proved to be nondominated. */
  boolean isProved() {
    return proved;
  }

  /** States how much nearer to the wish a plan could be at most, as a share of a range. */
  Plan withGap(double share) {
    return proved ? this : new Plan(point, losses, false, share);
  }

  Candidate labelled(String label) {
    return Candidate.at(point, proved).withGap(gap).labelled(label);
  }
}
