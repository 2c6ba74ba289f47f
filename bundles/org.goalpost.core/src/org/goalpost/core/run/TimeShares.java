package org.goalpost.core.run;

import java.util.List;
import java.util.function.Supplier;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;

/**
 * Gives each of several solves in a row an equal share of the time that is left, so that a hard one
 * cannot starve the rest. What a solve does not use goes to those after it.
 */
final class TimeShares {
  private final Budget budget;
  private volatile int expected;

  TimeShares(Budget budget) {
    this.budget = budget;
  }

  void expect(int solves) {
    expected = solves;
  }

  /** The same optimizer, kept to its shares. */
  Optimizer over(Optimizer optimizer) {
    return new Optimizer() {
      @Override
      public Outcome minimize(Subproblem subproblem) {
        return inShare(subproblem, () -> optimizer.minimize(subproblem));
      }

      @Override
      public Outcome minimize(Subproblem subproblem, List<Expression> tieBreakers) {
        return inShare(subproblem, () -> optimizer.minimize(subproblem, tieBreakers));
      }
    };
  }

  private Outcome inShare(Subproblem subproblem, Supplier<Outcome> solve) {
    int solves = expected;
    if (solves <= 1) {
      return solve.get();
    }
    expected = solves - 1;
    // Without a start to fall back on, nothing can follow a solve that found no point.
    for (int parts = solves; ; parts = Math.max(1, parts / 2)) {
      Outcome outcome = budget.inShare(1.0 / parts, solve);
      if (outcome.status() != Status.STOPPED
          || subproblem.start().isPresent()
          || parts == 1
          || Double.isInfinite(budget.left().seconds())) {
        return outcome;
      }
    }
  }
}
