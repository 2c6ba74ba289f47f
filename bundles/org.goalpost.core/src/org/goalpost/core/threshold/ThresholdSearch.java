package org.goalpost.core.threshold;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.threshold.hinge.Condensation;
import org.goalpost.core.threshold.hinge.HingeSolver;

/**
 * Solves one program with thresholds. Its relaxation proves a bound, and {@link Steepening} leads
 * from there to a solution. What is left of the work goes into better ones and into the {@link
 * Proof}. The work is counted and not timed, so the answer is the same on every machine.
 */
final class ThresholdSearch {
  /** The share of the work, and the number of fruitless shakes, after which the proof begins. */
  private static final double SHAKING = 0.25;

  private static final int FRUITLESS = 150;

  /** The work that a search may take while it has no solution, or only a few thresholds. */
  private static final double PATIENCE = 20;

  /** Up to so many thresholds, the proof is within reach. */
  static final int FEW = 40;

  private final Backend backend;
  private final Program program;
  private final Condensation condensation;
  private final HingeSolver solver;
  private final Counts counts;
  private final Incumbent incumbent;
  private final Steepening steepening;
  private final Backend.Progress progress;
  private double bound = Double.NEGATIVE_INFINITY;

  ThresholdSearch(
      Backend backend,
      Program program,
      Condensation condensation,
      HingeSolver solver,
      Thresholded thresholded,
      Backend.Progress progress) {
    this.backend = backend;
    this.program = program;
    this.condensation = condensation;
    this.solver = solver;
    this.progress = progress;
    counts = new Counts(condensation, solver, thresholded.thresholds());
    incumbent =
        new Incumbent(program, condensation, solver, counts, best -> progress.report(best, bound));
    steepening = new Steepening(solver, counts, incumbent, backend::isSpent);
  }

  /** The first solution and bound; empty if the relaxation could not be settled. */
  Optional<Answer> begin() {
    Optional<double[]> start = program.start().map(condensation::point);
    start.ifPresent(solver::moveTo);
    Answer.Kind kind = solver.solveExactly();
    if (kind != Answer.Kind.OPTIMAL) {
      kind = solver.solve();
    }
    if (kind != Answer.Kind.OPTIMAL && backend.isSpent()) {
      return Optional.of(Answer.none(Answer.Kind.STOPPED));
    } else if (!isConfirmed(kind)) {
      return Optional.empty();
    } else if (kind != Answer.Kind.OPTIMAL) {
      return Optional.of(Answer.none(kind));
    }
    double[] relaxed = solver.point();
    bound = condensation.value(relaxed);
    boolean whole =
        counts
            .indices()
            .allMatch(
                i -> counts.shortfall(i) <= Counts.MET || counts.shortfall(i) >= counts.reach(i));
    incumbent.offer(counts.met());
    if (whole && incumbent.attains(bound)) {
      bound = incumbent.value();
    }
    if (!isSettled() && start.isPresent()) {
      solver.moveTo(start.get());
      incumbent.offer(counts.met());
    }
    if (!isSettled() && counts.size() > 0) {
      solver.moveTo(relaxed);
      steepening.descend();
    }
    return counts.size() == 0 && !incumbent.exists() ? Optional.empty() : Optional.of(answer());
  }

  /** Goes on from a first answer that is neither optimal nor infeasible, up to so much work. */
  Answer improve(double work) {
    BooleanSupplier goOn =
        () ->
            !isSettled()
                && solver.work()
                    < (incumbent.exists() && counts.size() > FEW ? work : Math.max(work, PATIENCE));
    double descent = solver.work();
    shake(() -> goOn.getAsBoolean() && solver.work() < SHAKING * work, FRUITLESS);
    // A round of tightening costs about a descent for each ten thresholds, and half a round is
    // lost.
    if (!incumbent.exists() || counts.size() <= FEW || descent * counts.size() / 10 < work) {
      var tightening = new Tightening(condensation, solver, counts);
      Proof proof = new Proof(solver, counts, incumbent, steepening, tightening, bound);
      while (proof.isOpen() && goOn.getAsBoolean()) {
        proof.advance(goOn);
        bound = Math.min(proof.bound(), incumbent.value());
        progress.report(incumbent.value(), bound);
      }
    } else {
      shake(goOn, Integer.MAX_VALUE);
    }
    return answer();
  }

  /** Whether the solver agrees, on the few rows that decided the relaxation. */
  private boolean isConfirmed(Answer.Kind kind) {
    if (kind != Answer.Kind.OPTIMAL && kind != Answer.Kind.INFEASIBLE) {
      return false;
    }
    Optional<Answer> check = solver.certificate().map(p -> backend.solve(p, Backend.Progress.NONE));
    if (check.isEmpty() || backend.isSpent()) {
      return true;
    } else if (kind == Answer.Kind.INFEASIBLE) {
      return check.get().kind() == kind
          || check.get().kind() == Answer.Kind.INFEASIBLE_OR_UNBOUNDED;
    }
    double value = condensation.value(solver.point());
    return check.get().kind() == kind
        && condensation.value(check.get().values()) >= value - 100 * condensation.noise(value);
  }

  private void shake(BooleanSupplier goOn, int mostFruitless) {
    for (int fruitless = 0; fruitless < mostFruitless && goOn.getAsBoolean(); fruitless++) {
      double before = incumbent.value();
      steepening.shake();
      fruitless = incumbent.value() < before ? 0 : fruitless;
    }
  }

  private boolean isSettled() {
    double value = incumbent.value();
    return backend.isSpent()
        || bound >= incumbent.cutoff()
        || (incumbent.exists() && value - bound <= backend.gap() * Math.abs(value));
  }

  private Answer answer() {
    boolean proved = bound >= incumbent.cutoff();
    if (!incumbent.exists()) {
      return Answer.none(proved ? Answer.Kind.INFEASIBLE : Answer.Kind.STOPPED);
    }
    return proved ? Answer.optimal(incumbent.values()) : Answer.feasible(incumbent.values(), bound);
  }
}
