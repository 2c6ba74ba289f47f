package org.goalpost.method.interactive;

import org.goalpost.core.method.Candidate;

/** A solution with its losses. */
final class Plan {
  private final double[] point;
  private final double[] losses;
  private final boolean proved;

  Plan(double[] point, double[] losses, boolean proved) {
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

  Candidate labelled(String label) {
    return Candidate.at(point, proved).labelled(label);
  }
}
