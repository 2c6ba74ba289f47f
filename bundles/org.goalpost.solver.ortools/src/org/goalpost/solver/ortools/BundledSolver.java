package org.goalpost.solver.ortools;

import java.util.Optional;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;

/** A solver that comes with OR-Tools. Answers the cases that each would treat in its own way. */
abstract class BundledSolver implements Solver {
  @Override
  public final Optional<String> obstacle() {
    return NativeLibraries.obstacle();
  }

  @Override
  public final Answer solve(Program program, Limits limits, SolverMonitor monitor) {
    if (program.columns().isEmpty()) {
      return program.rows().stream().allMatch(row -> row.lower() <= 0 && row.upper() >= 0)
          ? Answer.optimal(new double[0]).withDuals(new double[program.rows().size()])
          : Answer.none(Answer.Kind.INFEASIBLE);
    }
    if (limits.seconds() <= 0 || monitor.isStopped()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    return search(program, limits, monitor);
  }

  /** Solves a program that has columns, with time left. */
  abstract Answer search(Program program, Limits limits, SolverMonitor monitor);
}
