package org.goalpost.engine;

import java.util.List;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/**
 * One value of a sweep, and what came of it.
 *
 * @param label such as {@code lambda = 0.3}
 */
record SweepStep(double value, String label, Result result) {
  /** Its solutions, each saying which value it belongs to. */
  List<Solution> solutions() {
    return result.solutions().stream().map(solution -> labelled(solution, label)).toList();
  }

  static Solution labelled(Solution solution, String label) {
    return solution.labelled(solution.label().isEmpty() ? label : label + ", " + solution.label());
  }
}
