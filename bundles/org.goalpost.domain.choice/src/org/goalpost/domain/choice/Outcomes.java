package org.goalpost.domain.choice;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Distribution;
import org.goalpost.core.text.Numbers;

/** One cell of the table, as it is read. */
final class Outcomes {
  /** Lets thirds be written as 0.333. */
  private static final double ROUNDING = 0.0011;

  private final List<Double> values = new ArrayList<>();
  private final List<Double> odds = new ArrayList<>();
  private final SourceLocation location;
  private int stated;
  private int given;
  private boolean gap;

  Outcomes(SourceLocation location) {
    this.location = location;
  }

  /** Adds an outcome that is as likely as the others. */
  void add(double value) {
    given++;
    values.add(value);
    odds.add(1.0);
  }

  void add(double value, double probability, SourceLocation place) {
    if (probability < 0 || probability > 1) {
      throw new InputException(
          place, Numbers.exact(probability) + " is not a probability", "Give one from 0 to 1.");
    }
    given++;
    stated++;
    if (probability > 0) {
      values.add(value);
      odds.add(probability);
    }
  }

  /** Records an outcome that the file leaves empty. */
  void addGap() {
    gap = true;
  }

  boolean isMissing() {
    return gap || given == 0;
  }

  SourceLocation location() {
    return location;
  }

  Distribution distribution(String what) {
    if (stated > 0 && stated < given) {
      throw new InputException(
          location, "only some outcomes of " + what + " have a probability", "Give all, or none.");
    }
    double[] shares = odds.stream().mapToDouble(Double::doubleValue).toArray();
    double sum = odds.stream().mapToDouble(Double::doubleValue).sum();
    if (stated > 0 && Math.abs(sum - 1) > ROUNDING) {
      throw new InputException(
          location,
          "the probabilities of " + what + " add up to " + Numbers.readable(sum),
          "They must add up to 1.");
    }
    return Distribution.of(values.stream().mapToDouble(Double::doubleValue).toArray(), shares);
  }
}
