package org.goalpost.core.optimizer;

import java.util.Optional;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;

/** A way to solve some subproblems of one problem. */
@FunctionalInterface
public interface Algorithm {
  /** Takes none. */
  Algorithm NONE = (subproblem, progress) -> Optional.empty();

  /** The outcome, with its point checked; empty if the subproblem is left to another way. */
  Optional<Outcome> solve(Subproblem subproblem, Backend.Progress progress);
}
