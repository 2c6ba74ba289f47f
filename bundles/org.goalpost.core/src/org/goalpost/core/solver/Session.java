package org.goalpost.core.solver;

/**
 * Linear programs with the same terms in their rows, each solved from where the last one ended. One
 * thread opens, uses and closes a session, and asks that solver nothing else meanwhile.
 */
@FunctionalInterface
public interface Session extends AutoCloseable {
  /**
   * Minimises the program that has these figures, as {@link Solver#solve} would.
   *
   * @throws SolverException if it fails; the session is then only closed
   */
  Answer solve(Figures figures, Limits limits, SolverMonitor monitor);

  /** Frees what the solver holds. */
  @Override
  default void close() {}
}
