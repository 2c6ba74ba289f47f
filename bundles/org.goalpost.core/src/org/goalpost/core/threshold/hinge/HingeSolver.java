package org.goalpost.core.threshold.hinge;

import java.util.Optional;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** Solves one {@link HingeProgram} again and again as it changes. */
public interface HingeSolver {
  /**
   * Solves the program as it is now. Each row may be exceeded by a few parts in a billion, so the
   * optimum is a true bound.
   */
  Answer.Kind solve();

  /** Solves it with the rows as they are written. */
  Answer.Kind solveExactly();

  /** Where the last solve ended. If there is no solution, it is somewhere near one. */
  double[] point();

  /** By how much that point exceeds a row's limit; below 0 if it stays inside. */
  double excess(int row);

  /** Says where the next solve may start. */
  void moveTo(double[] point);

  /**
   * A small program that allows all that this one does, and yet has the optimum of the last solve,
   * or like it no solution. Its first columns are the same. Empty if a solver has given that proof.
   */
  Optional<Program> certificate();

  /** The work done so far, in about the seconds of one core. No clock enters it. */
  double work();
}
