package org.goalpost.core.method;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;

/**
 * Finds solutions of any {@link Problem} that it can take. Contribute one to {@code
 * org.goalpost.core.methods}. One instance serves all runs, so it keeps no state.
 */
public interface Method {
  /** Its options. Help, run dialog and reference are made from these. */
  List<Option<?>> options();

  /**
   * Searches until it is done or the run is stopped.
   *
   * @throws InputException if the problem or an option's value does not suit it
   */
  Findings solve(Run run);
}
