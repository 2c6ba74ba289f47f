package org.goalpost.core.decomposition;

import java.util.Optional;
import org.goalpost.core.optimizer.Backend;

/** The best plan and the proved bound of one search. */
final class Standing {
  /** As for every approximated optimum. */
  private static final double RELATIVE_GAP = 1e-8;

  /** The share of a rule's tolerance, and of the objective's, that counts as rounding. */
  static final double ROUNDING = 1e-2;

  private final Question question;
  private final double gap;
  private final Backend.Progress progress;
  private Optional<Round> best = Optional.empty();
  private double value = Double.POSITIVE_INFINITY;
  private double tolerance;
  private double bound = Double.NEGATIVE_INFINITY;

  Standing(Question question, double gap, Backend.Progress progress) {
    this.question = question;
    this.gap = gap;
    this.progress = progress;
  }

  Optional<Round> best() {
    return best;
  }

  double value() {
    return value;
  }

  double bound() {
    return bound;
  }

  /** Keeps a plan if it is the best so far, and within a share of the rules' tolerance. */
  void offer(Round round, double share) {
    if (round.plan() && round.isFeasible()) {
      double[] point = round.point();
      if (question.objective().value(point) < value && question.admits(point, share)) {
        best = Optional.of(round);
        value = question.objective().value(point);
        tolerance = question.tolerance().of(question.objective(), point);
        progress.report(value, Math.min(value, bound));
      }
    }
  }

  void prove(double least) {
    if (least > bound) {
      bound = least;
      progress.report(value, Math.min(value, bound));
    }
  }

  /** Whether the best plan is proved optimal, given a share of its value's tolerance. */
  boolean isProved(double share) {
    return best.isPresent()
        && value - bound <= Math.max(RELATIVE_GAP * Math.abs(value), share * tolerance);
  }

  /** Whether the best plan is within the gap of the bound. */
  boolean isSettled() {
    return isBeaten(bound);
  }

  /** Whether a design with these lower bounds on its costs is not worth solving. */
  boolean rulesOut(double[] point) {
    return !question.admits(point, ROUNDING) || isBeaten(question.objective().value(point));
  }

  private boolean isBeaten(double least) {
    return best.isPresent()
        && value - least
            <= Math.max(Math.max(gap, RELATIVE_GAP) * Math.abs(value), ROUNDING * tolerance);
  }
}
