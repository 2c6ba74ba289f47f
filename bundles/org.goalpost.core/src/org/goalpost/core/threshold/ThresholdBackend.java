package org.goalpost.core.threshold;

import java.util.BitSet;
import java.util.Optional;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.LayeredBackend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.threshold.hinge.Condensation;
import org.goalpost.core.threshold.hinge.HingeProgram;
import org.goalpost.core.threshold.hinge.HingeSimplex;
import org.goalpost.core.threshold.hinge.PlainSolver;

/**
 * A solver with a {@link ThresholdSearch} above it, for programs that have thousands of dense rows
 * over few decisions. The search has a simplex method of its own, whose first bound the solver
 * confirms. Where the problem has other integers, the solver takes each step instead.
 */
public record ThresholdBackend(Backend solver, Thresholded counts) implements LayeredBackend {
  /** The work of a solve, in seconds, unless the problem says otherwise. */
  private static final double USUAL_WORK = 0.6;

  /** A dense basis any larger is slower than a solver's sparse one. */
  private static final int MOST_COLUMNS = 700;

  /** Without thresholds, a program of fewer terms is quick on any solver. */
  private static final int FEWEST_TERMS = 20_000;

  private static final Effort LAST_RESORT = new Effort(20, true);

  @Override
  public Answer solve(Program program, Progress progress) {
    if (solver.isSpent()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    BitSet counted = new BitSet();
    counts.thresholds().stream()
        .mapToInt(Threshold::variable)
        .filter(j -> j < program.columns().size() && program.columns().get(j).integer())
        .forEach(counted::set);
    if (counted.isEmpty()
        && program.rows().stream().mapToLong(row -> row.terms().size()).sum() < FEWEST_TERMS) {
      return solver.solve(program, progress);
    }
    return Condensation.of(program, counted)
        .flatMap(dense -> bySimplex(program, dense, progress))
        .orElseGet(
            () ->
                counted.isEmpty()
                    ? solver.solve(program, progress)
                    : bySolver(program, counted, progress));
  }

  @Override
  public boolean leavesGaps() {
    return !counts.thresholds().isEmpty() || solver.leavesGaps();
  }

  @Override
  public double gap() {
    return solver.gap();
  }

  @Override
  public Backend withGap(double share) {
    return new ThresholdBackend(solver.withGap(share), counts);
  }

  private Optional<Answer> bySimplex(Program program, Condensation dense, Progress progress) {
    HingeProgram hinges = dense.program();
    if (hinges.hasIntegers() || hinges.columns() > MOST_COLUMNS) {
      return Optional.empty();
    }
    var simplex = new HingeSimplex(hinges, solver::isSpent);
    var search = new ThresholdSearch(solver, program, dense, simplex, counts, progress);
    return search
        .begin()
        .map(first -> isFinal(first) ? first : search.improve(counts.search().orElse(USUAL_WORK)));
  }

  private Answer bySolver(Program program, BitSet counted, Progress progress) {
    Optional<Condensation> dense = Condensation.of(program, counted);
    if (counted.cardinality() <= ThresholdSearch.FEW) {
      return solver.solve(program, progress);
    } else if (dense.isEmpty()) {
      return solver.solve(program, progress, LAST_RESORT);
    }
    var plain = new PlainSolver(dense.get().program(), solver);
    Answer first =
        new ThresholdSearch(solver, program, dense.get(), plain, counts, progress)
            .begin()
            .orElse(Answer.none(Answer.Kind.STOPPED));
    if (isFinal(first)) {
      return first;
    } else if (!first.hasValues()) {
      return solver.solve(program, progress, LAST_RESORT);
    }
    return counts.search().orElse(0) > 0 ? branched(program, first, progress) : first;
  }

  private Answer branched(Program program, Answer first, Progress progress) {
    double known = program.objective().value(first.values());
    Answer next =
        solver.solve(
            program.startingAt(first.values()),
            (best, bound) -> progress.report(Math.min(known, best), Math.max(first.bound(), bound)),
            Effort.within(counts.search().orElseThrow()));
    if (next.kind() != Answer.Kind.FEASIBLE) {
      return next.kind() == Answer.Kind.OPTIMAL ? next : first;
    }
    Answer better = program.objective().value(next.values()) < known ? next : first;
    return Answer.feasible(better.values(), Math.max(first.bound(), next.bound()));
  }

  private boolean isFinal(Answer answer) {
    return solver.isSpent()
        || (answer.kind() != Answer.Kind.FEASIBLE && answer.kind() != Answer.Kind.STOPPED);
  }
}
