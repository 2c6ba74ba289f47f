package org.goalpost.core.decomposition;

import org.goalpost.core.problem.Linear;

/** What one scenario's linear program says about one design. */
sealed interface Verdict {
  /**
   * The scenario can be run.
   *
   * @param cut at or below its least cost under any design, and equal to it under this one
   * @param columns the values of its columns that are not 0
   */
  record Priced(double cost, Cut cut, Linear columns) implements Verdict {}

  /**
   * It cannot be run.
   *
   * @param cut at most 0 for every design under which it can, and above 0 for this one
   */
  record Impossible(Cut cut) implements Verdict {}
}
