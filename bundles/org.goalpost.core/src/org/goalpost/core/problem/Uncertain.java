package org.goalpost.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A quantity with one value per scenario, read as a loss, and its risk functions. Scenarios that
 * cannot happen are left out. Functions of one instance share their work in the solver.
 */
public final class Uncertain {
  private final List<Expression> outcomes = new ArrayList<>();
  private final double[] probabilities;
  private final List<String> names = new ArrayList<>();

  /** The probabilities must sum to 1 within 1e-6; they are rescaled to do so exactly. */
  public Uncertain(List<? extends Expression> outcomes, double[] probabilities) {
    this(outcomes, probabilities, List.of());
  }

  /** With a name for each scenario, or for none. */
  public Uncertain(
      List<? extends Expression> outcomes, double[] probabilities, List<String> names) {
    double total = Arrays.stream(probabilities).sum();
    if (outcomes.size() != probabilities.length
        || !(Math.abs(total - 1) <= 1e-6)
        || Arrays.stream(probabilities).anyMatch(p -> p < 0)) {
      throw new IllegalArgumentException(
          outcomes.size() + " outcomes with probabilities " + Arrays.toString(probabilities));
    }
    for (int s = 0; s < probabilities.length; s++) {
      if (probabilities[s] > 0) {
        this.outcomes.add(compact(outcomes.get(s)));
        if (!names.isEmpty()) {
          this.names.add(names.get(s));
        }
      }
    }
    this.probabilities =
        Arrays.stream(probabilities).filter(p -> p > 0).map(p -> p / total).toArray();
  }

  /** One scenario's outcome often repeats the terms of the one before. */
  private Expression compact(Expression outcome) {
    return !outcomes.isEmpty()
            && outcome instanceof Linear linear
            && outcomes.get(outcomes.size() - 1) instanceof Linear before
        ? linear.sharing(before)
        : outcome;
  }

  /** The quantity in each scenario. */
  public List<Expression> outcomes() {
    return Collections.unmodifiableList(outcomes);
  }

  /** The probability of one of the {@link #outcomes}. */
  public double probability(int scenario) {
    return probabilities[scenario];
  }

  /** Whether its scenarios were given names. */
  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The name of the scenario of one of the {@link #outcomes}, or else its number. */
  public String name(int scenario) {
    return hasNames() ? names.get(scenario) : Integer.toString(scenario + 1);
  }

  /** E x. */
  public Expression mean() {
    return Expressions.weightedSum(outcomes, probabilities);
  }

  /** The largest outcome. */
  public Expression worst() {
    return Expressions.max(outcomes);
  }

  /** E max(x - threshold, 0). */
  public Expression downside(Expression threshold) {
    return Expressions.weightedSum(
        outcomes.stream().map(x -> Expressions.positivePart(x.minus(threshold))).toList(),
        probabilities);
  }

  /** E (x - E x)², with no n - 1 correction. */
  public Expression variance() {
    return spread(Risk.Measure.VARIANCE, Risk.Deviation.FROM_MEAN);
  }

  /** The root of the variance. */
  public Expression stdev() {
    return spread(Risk.Measure.STDEV, Risk.Deviation.FROM_MEAN);
  }

  /** E x². */
  public Expression meanSquare() {
    return spread(Risk.Measure.VARIANCE, Risk.Deviation.FROM_ZERO);
  }

  /** E max(x - E x, 0)². */
  public Expression semivariance() {
    return spread(Risk.Measure.VARIANCE, Risk.Deviation.ABOVE_MEAN);
  }

  /** E max(x - threshold, 0)². */
  public Expression semivariance(Expression threshold) {
    return new Uncertain(
            outcomes.stream().map(x -> x.minus(threshold)).toList(), probabilities, names)
        .spread(Risk.Measure.VARIANCE, Risk.Deviation.ABOVE_ZERO);
  }

  /** E max(x - E x, 0). */
  public Expression semideviation() {
    return spread(Risk.Measure.SEMIDEVIATION, Risk.Deviation.ABOVE_MEAN);
  }

  /** E |x - E x|, which is twice the semideviation. */
  public Expression mad() {
    return semideviation().times(2);
  }

  /** The mean of the worst {@code 1 - level} of the outcomes, for a level in [0, 1). */
  public Expression cvar(double level) {
    if (!(level >= 0 && level < 1)) {
      throw new IllegalArgumentException("level " + level + " is outside [0, 1)");
    }
    return level == 0 ? mean() : distortion(Risk.Measure.CVAR, level);
  }

  /** The mean under Wang's distortion g(s) = Φ(Φ⁻¹(s) + shift), for a shift of 0 or more. */
  public Expression wang(double shift) {
    if (!(shift >= 0 && Double.isFinite(shift))) {
      throw new IllegalArgumentException("shift " + shift + " is not 0 or more");
    }
    return shift == 0 ? mean() : distortion(Risk.Measure.WANG, shift);
  }

  /** The mean under the distortion g(s) = 1 - (1 - s)^power, for a power of 1 or more. */
  public Expression dualPower(double power) {
    if (!(power >= 1 && Double.isFinite(power))) {
      throw new IllegalArgumentException("power " + power + " is not 1 or more");
    }
    return power == 1 ? mean() : distortion(Risk.Measure.DUAL_POWER, power);
  }

  private Expression spread(Risk.Measure measure, Risk.Deviation deviation) {
    return outcomes.size() == 1 && deviation.isCentred()
        ? Linear.ZERO
        : folded(new Risk(measure, deviation, this, 0));
  }

  private Expression distortion(Risk.Measure measure, double level) {
    return outcomes.size() == 1
        ? mean()
        : folded(new Risk(measure, Risk.Deviation.FROM_ZERO, this, level));
  }

  private Expression folded(Risk risk) {
    boolean known = outcomes.stream().allMatch(x -> x instanceof Linear l && l.size() == 0);
    return known ? Linear.constant(risk.value(new double[0])) : risk;
  }
}
