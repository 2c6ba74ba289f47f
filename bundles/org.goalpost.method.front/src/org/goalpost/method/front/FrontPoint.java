package org.goalpost.method.front;

import java.util.Arrays;
import org.goalpost.core.method.Candidate;

/** A solution with its place among the objectives. Less is better in every coordinate. */
final class FrontPoint {
  private final Candidate candidate;
  private final double[] losses;
  private final double[] noise;

  FrontPoint(Candidate candidate, double[] losses, double[] noise) {
    this.candidate = candidate;
    this.losses = losses;
    this.noise = noise;
  }

  Candidate candidate() {
    return candidate;
  }

  double loss(int objective) {
    return losses[objective];
  }

  /** Differences in an objective up to this size are a solver's rounding. */
  double noise(int objective) {
    return noise[objective];
  }

  /** Whether it is as good as another in every objective, rounding aside. */
  boolean covers(FrontPoint other) {
    for (int j = 0; j < losses.length; j++) {
      if (losses[j] > other.losses[j] + Math.max(noise[j], other.noise[j])) {
        return false;
      }
    }
    return true;
  }

  /** By the first objective, best first, then by the next. */
  static int compare(FrontPoint a, FrontPoint b) {
    return Arrays.compare(a.losses, b.losses);
  }
}
