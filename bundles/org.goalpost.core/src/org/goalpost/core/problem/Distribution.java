package org.goalpost.core.problem;

import java.util.Arrays;

/** A value that is one of a few outcomes. A certain value has one outcome. Immutable. */
public final class Distribution {
  private final double[] outcomes;
  private final double[] odds;
  private final double total;
  private final double mean;

  private Distribution(double[] outcomes, double[] odds) {
    this.outcomes = outcomes;
    this.odds = odds;
    total = Arrays.stream(odds).sum();
    double[] terms = new double[outcomes.length];
    Arrays.setAll(terms, k -> outcomes[k] * odds[k]);
    mean = isCertain() ? outcomes[0] : Arrays.stream(terms).sum() / total;
  }

  /** A value without risk. */
  public static Distribution certain(double value) {
    return of(new double[] {value}, new double[] {1});
  }

  /**
   * Outcomes in any order, which may repeat.
   *
   * @param odds positive, and in proportion to the probabilities. Counts keep a seventh exact.
   */
  public static Distribution of(double[] outcomes, double[] odds) {
    if (outcomes.length == 0
        || outcomes.length != odds.length
        || !Arrays.stream(outcomes).allMatch(Double::isFinite)
        || !Arrays.stream(odds).allMatch(share -> share > 0 && Double.isFinite(share))) {
      throw new IllegalArgumentException("each outcome must be finite and have positive odds");
    }
    return new Distribution(outcomes.clone(), odds.clone());
  }

  /** How many outcomes were given. */
  public int size() {
    return outcomes.length;
  }

  /** One outcome, in the order given. */
  public double outcome(int index) {
    return outcomes[index];
  }

  /** An outcome's odds, as given. */
  public double odds(int index) {
    return odds[index];
  }

  /** An outcome's share of all odds. */
  public double probability(int index) {
    return odds[index] / total;
  }

  /** The expected value. */
  public double mean() {
    return mean;
  }

  /** Whether all outcomes are the same. */
  public boolean isCertain() {
    return Arrays.stream(outcomes).allMatch(outcome -> outcome == outcomes[0]);
  }
}
