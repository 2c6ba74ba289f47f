package org.goalpost.core.optimizer;

import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/** One solver, with a run's limits and Stop. Safe for several threads. */
public interface Backend {
  /** How messages name it. */
  String name();

  /** What it can do. */
  Set<Capability> capabilities();

  /** Solves a program in the time that is left. */
  Answer solve(Program program, Progress progress);

  /** Whether the user has asked to stop, or the time is up. */
  boolean isSpent();

  /** This one if it gives true duals, or else the best that does. */
  Backend withDuals();

  /** Hears the best value and the proved bound. */
  @FunctionalInterface
  interface Progress {
    /** Hears nothing. */
    Progress NONE = (best, bound) -> {};

    /** Either may be infinite. */
    void report(double best, double bound);
  }
}
