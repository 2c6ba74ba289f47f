package org.goalpost.core.threshold;

import java.util.Optional;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * Solves a program with thresholds. Its relaxation proves a bound; ever steeper {@link Ramps} lead
 * from there to a choice of thresholds to meet; and branching, if any, starts from that solution.
 */
final class ThresholdSearch {
  private static final double NARROWEST = 0.012;
  private static final double ROUGH = 0.02;

  /** Up to so many thresholds a program is cheap, and the ramps steepen in smaller steps. */
  private static final int MODEST = 500;

  /** So few thresholds are always branched on until the proof. */
  private static final int FEW = 40;

  private static final Backend.Effort LAST_RESORT = new Backend.Effort(20, true);

  private final Backend solver;
  private final Program program;
  private final Ramps ramps;
  private final Backend.Progress progress;
  private final LazyRows lazy;
  private double[] best = {};
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  ThresholdSearch(Backend solver, Program program, Ramps ramps, Backend.Progress progress) {
    this.solver = solver;
    this.program = program;
    this.ramps = ramps;
    this.progress = progress;
    lazy = new LazyRows(solver);
  }

  Answer solve(double searchSeconds) {
    Answer relaxed = lazy.solve(ramps.relaxed(), ROUGH);
    if (relaxed.kind() == Answer.Kind.UNBOUNDED) {
      return Answer.none(Answer.Kind.INFEASIBLE_OR_UNBOUNDED);
    } else if (relaxed.kind() != Answer.Kind.OPTIMAL) {
      return relaxed.hasValues() ? Answer.none(Answer.Kind.STOPPED) : relaxed;
    }
    double[] guess = relaxed.values();
    bound = program.objective().value(guess);
    if (ramps.claimed(guess) - ramps.met(guess) <= ramps.size() / 100 || ramps.isTrue(guess)) {
      optimum(ramps.relaxed(), LazyRows.EXACT).ifPresent(this::tighten);
    }
    if (!isProved()) {
      round(steepened(guess));
    }
    if (!isProved() && (best.length == 0 || ramps.size() <= MODEST)) {
      program.start().map(ramps::settled).ifPresent(start -> offer(ramps.asIn(start)));
    }
    if (isProved()) {
      return Answer.optimal(best);
    } else if (ramps.size() <= FEW) {
      return branch(Backend.Effort.FULL);
    } else if (searchSeconds > 0) {
      return branch(Backend.Effort.within(searchSeconds));
    }
    return best.length == 0 ? branch(LAST_RESORT) : Answer.feasible(best, bound);
  }

  /** A relaxation that claims nothing untrue is the optimum itself. */
  private void tighten(double[] relaxed) {
    bound = program.objective().value(relaxed);
    if (ramps.isTrue(relaxed)) {
      keep(relaxed);
    } else if (ramps.met(relaxed) >= ramps.claimed(relaxed)) {
      offer(ramps.asIn(relaxed));
    }
  }

  private double[] steepened(double[] relaxed) {
    double[] guess = relaxed;
    int steps = ramps.size() <= MODEST ? 10 : 4;
    for (int step = 1; step <= steps; step++) {
      double width = StrictMath.pow(NARROWEST, (double) step / steps);
      guess = optimum(ramps.sloped(width, guess, false), width / 4).orElse(guess);
    }
    return guess;
  }

  /**
   * A rule on the count may need all that the stand-in claims; a limit elsewhere may allow less.
   */
  private void round(double[] guess) {
    int claimed = ramps.claimed(guess);
    int met = ramps.met(guess);
    boolean reached = claimed > met && offer(ramps.keeping(claimed, guess));
    if (!reached || claimed - met <= 2) {
      offer(ramps.asIn(guess));
    }
    if (best.length == 0) {
      optimum(ramps.sloped(NARROWEST, guess, true), LazyRows.EXACT)
          .ifPresent(safe -> offer(ramps.asIn(safe)));
    }
  }

  private boolean offer(Program held) {
    Optional<double[]> found = optimum(held, LazyRows.EXACT);
    found.ifPresent(this::keep);
    return found.isPresent();
  }

  private void keep(double[] values) {
    double offered = program.objective().value(values);
    if (offered < value) {
      best = ramps.settled(values);
      value = offered;
      progress.report(value, bound);
    }
  }

  private Optional<double[]> optimum(Program standIn, double tolerance) {
    Answer answer = lazy.solve(standIn, tolerance);
    return answer.kind() == Answer.Kind.OPTIMAL ? Optional.of(answer.values()) : Optional.empty();
  }

  private Answer branch(Backend.Effort effort) {
    Answer answer =
        solver.solve(
            best.length == 0 ? program : program.startingAt(best),
            (found, proved) -> progress.report(Math.min(value, found), Math.max(bound, proved)),
            effort);
    if (answer.kind() == Answer.Kind.OPTIMAL) {
      return answer;
    } else if (answer.hasValues()) {
      bound = Math.max(bound, answer.bound());
      if (program.objective().value(answer.values()) < value) {
        return Answer.feasible(answer.values(), bound);
      }
    }
    return best.length == 0 ? answer : Answer.feasible(best, bound);
  }

  private boolean isProved() {
    return value <= bound + 1e-7 + 1e-9 * Math.abs(bound);
  }
}
