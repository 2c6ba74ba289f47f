package org.goalpost.core.problem;

import java.util.Arrays;

/**
 * Risk as a mean under distorted probabilities: with the losses sorted from the worst and S their
 * running probability, each weighs g(S) less the g(S) before it.
 */
final class Distortion {
  private Distortion() {}

  /** The distorted probability of each outcome, given their values. */
  static double[] weights(Risk risk, double[] values) {
    Integer[] worstFirst = new Integer[values.length];
    Arrays.setAll(worstFirst, s -> s);
    Arrays.sort(worstFirst, (a, b) -> Double.compare(values[b], values[a]));
    double[] weights = new double[values.length];
    double running = 0;
    double before = 0;
    for (int rank = 0; rank < values.length && before < 1; rank++) {
      running += risk.loss().probability(worstFirst[rank]);
      double distorted = rank == values.length - 1 || running >= 1 ? 1 : distort(risk, running);
      weights[worstFirst[rank]] = distorted - before;
      before = distorted;
    }
    return weights;
  }

  private static double distort(Risk risk, double share) {
    return switch (risk.measure()) {
      case WANG -> Normal.cdf(Normal.quantile(share) + risk.level());
      case DUAL_POWER -> -Math.expm1(risk.level() * Math.log1p(-share));
      default -> Math.min(1, share / (1 - risk.level()));
    };
  }
}
