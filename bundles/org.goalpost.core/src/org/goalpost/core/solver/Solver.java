package org.goalpost.core.solver;

import java.util.Optional;
import java.util.Set;

/**
 * Solves linear and mixed-integer programs. Contribute one to {@code org.goalpost.core.solvers}.
 * One instance serves all runs, from several threads at once. Goalpost handles goals, risk
 * functions and scaling above it, and checks every answer.
 */
public interface Solver {
  /** What it can do. Must not load native code. */
  Set<Capability> capabilities();

  /**
   * Minimises a program. Must write nothing to standard output.
   *
   * @throws SolverException if it fails, rather than finding that there is no solution
   */
  Answer solve(Program program, Limits limits, SolverMonitor monitor);

  /**
   * Prepares for many programs that differ from this linear one only in their {@link Figures}, as
   * the scenarios of a model do. A solver that can keep its basis is many times faster for it.
   */
  default Session open(Program shape) {
    return (figures, limits, monitor) -> solve(figures.in(shape), limits, monitor);
  }

  /** Why it cannot run on this machine, and how to mend that; empty if it can. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /**
   * How well it suits a program of this size; the highest is chosen when the user names none.
   * Goalpost's own solvers answer from 1 to 100.
   */
  default int suitability(int columns, int integerColumns, int rows) {
    return 0;
  }
}
