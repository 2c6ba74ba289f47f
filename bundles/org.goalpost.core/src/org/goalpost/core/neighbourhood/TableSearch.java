package org.goalpost.core.neighbourhood;

import java.util.Optional;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.schedule.Choices;
import org.goalpost.core.schedule.TableForm;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.jspecify.annotations.Nullable;

/**
 * Gives ever longer turns to three searches: of schedules if the program can be read so, of large
 * neighbourhoods, and the solver's own of the whole. Turns are measured in work, never in time. A
 * point is called optimal only when it reaches a proved bound, or the solver proves it.
 */
final class TableSearch {
  /** Parts without a gain that end a first turn: alone, and beside a search of schedules. */
  private static final int PATIENCE = 50;

  private static final int SHORT_PATIENCE = 8;
  private static final int FIRST_NODES = 200;
  private static final int LONGEST_TURN = 1 << 10;

  private final Backend solver;
  private final Program program;
  private final Partition partition;
  private final long seed;
  private final Best best;
  private final Relaxation relaxation;
  private @Nullable NeighbourhoodSearch parts;
  private boolean relaxed;

  TableSearch(
      Backend solver, Program program, Partition partition, long seed, Backend.Progress progress) {
    this.solver = solver;
    this.program = program;
    this.partition = partition;
    this.seed = seed;
    best = new Best(program, progress);
    relaxation = new Relaxation(solver, program, best);
  }

  Answer search(Choices choices) {
    Optional<ScheduleTurns> schedules =
        TableForm.of(program, choices, solver::isSpent).map(this::turns);
    if (schedules.isPresent()) {
      if (!schedules.get().begin()) {
        return Answer.none(Answer.Kind.INFEASIBLE);
      }
    } else if (!solver.isSpent()) {
      program.start().ifPresent(parts()::complete);
    }
    if (!best.exists() && !solver.isSpent()) {
      Answer first = first();
      if (!first.hasValues()) {
        return first;
      }
      best.offer(first.values());
    }
    for (int turn = 1; isOpen(); turn = Math.min(2 * turn, LONGEST_TURN)) {
      Optional<Answer> end = takeTurns(schedules, turn);
      if (end.isPresent()) {
        return end.get();
      }
    }
    return best.answer();
  }

  /** Has an answer only if the solver has settled the whole. */
  private Optional<Answer> takeTurns(Optional<ScheduleTurns> schedules, int turn) {
    boolean whole =
        relaxation.isWithinReach()
            && schedules.map(ScheduleTurns::leavesRoomForSolver).orElse(true);
    if (whole && !relaxed) {
      relaxAll();
    }
    parts().improve(turn * (schedules.isPresent() ? SHORT_PATIENCE : PATIENCE));
    if (whole && isOpen()) {
      int nodes = turn < LONGEST_TURN ? FIRST_NODES * turn * turn : Integer.MAX_VALUE;
      Answer answer =
          solver.solve(
              relaxation.tightened().startingAt(best.point()),
              best::report,
              Backend.Effort.ofNodes(nodes));
      if (answer.kind() == Answer.Kind.OPTIMAL || answer.kind() == Answer.Kind.UNBOUNDED) {
        return Optional.of(answer);
      }
      if (answer.hasValues()) {
        best.raise(answer.bound());
        best.offer(answer.values());
      }
    }
    if (isOpen() && schedules.isPresent()) {
      schedules.get().take(2 * turn);
    }
    return Optional.empty();
  }

  private ScheduleTurns turns(TableForm form) {
    return form.isExact()
        ? new ExactTurns(program, form, relaxation, best, seed, solver::isSpent)
        : new PeakTurns(program, form, relaxation, best, seed, solver::isSpent);
  }

  /** Any point at all, or why there is none. */
  private Answer first() {
    parts().construct();
    if (best.exists()) {
      return best.answer();
    }
    if (relaxAll() == Answer.Kind.INFEASIBLE) {
      return Answer.none(Answer.Kind.INFEASIBLE);
    }
    Answer any =
        solver.solve(
            new Program(program.columns(), program.rows(), Linear.ZERO), Backend.Progress.NONE);
    if (any.hasValues()) {
      parts().complete(any.values());
    }
    return best.exists() ? best.answer() : any;
  }

  private Answer.Kind relaxAll() {
    relaxed = true;
    Answer answer = relaxation.bound(program.rows());
    if (answer.kind() == Answer.Kind.OPTIMAL) {
      parts().guideBy(answer.values());
    }
    return answer.kind();
  }

  private boolean isOpen() {
    return !best.isProved() && !solver.isSpent();
  }

  private NeighbourhoodSearch parts() {
    if (parts == null) {
      parts = new NeighbourhoodSearch(solver, program, partition, seed, best);
    }
    return parts;
  }
}
