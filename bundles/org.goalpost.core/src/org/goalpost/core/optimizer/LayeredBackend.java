package org.goalpost.core.optimizer;

import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/** A search above a solver. It takes the full solves, and leaves all else to that solver. */
public interface LayeredBackend extends Backend {
  /** The one below. */
  Backend solver();

  @Override
  default String name() {
    return solver().name();
  }

  @Override
  default Set<Capability> capabilities() {
    return solver().capabilities();
  }

  @Override
  default Answer solve(Program program, Progress progress, Effort effort) {
    return solver().solve(program, progress, effort);
  }

  @Override
  default boolean isSpent() {
    return solver().isSpent();
  }

  @Override
  default Backend withDuals() {
    return solver().withDuals();
  }
}
