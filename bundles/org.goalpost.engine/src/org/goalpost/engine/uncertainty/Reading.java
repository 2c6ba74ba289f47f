package org.goalpost.engine.uncertainty;

import java.util.List;

/** What an objective came to in one batch. A cvar keeps its outcomes, to be joined with others. */
record Reading(double rest, List<Tail> tails) {
  @SuppressWarnings("ArrayRecordComponent")
  record Tail(double factor, double level, double[] outcomes, double[] probabilities) {
    double valueAt(double threshold) {
      double excess = 0;
      for (int s = 0; s < outcomes.length; s++) {
        excess += probabilities[s] * Math.max(0, outcomes[s] - threshold);
      }
      return factor * (threshold + excess / (1 - level));
    }
  }

  static Reading of(double value) {
    return new Reading(value, List.of());
  }

  double valueAt(double[] thresholds) {
    double sum = rest;
    for (int j = 0; j < tails.size(); j++) {
      sum += tails.get(j).valueAt(thresholds[j]);
    }
    return sum;
  }
}
