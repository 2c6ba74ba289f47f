package org.goalpost.core.decomposition;

import java.util.List;
import org.goalpost.core.problem.Linear;

/**
 * One scenario's linear program: {@code rowLower <= rows(y) + links(design) <= rowUpper}. Its
 * columns y are the scenario's variables in rising order. Scenarios share what is equal.
 *
 * @param runs the start and end of each run of the problem's variables that are its columns
 * @param rows over the columns
 * @param links for each row, over the positions in a design
 * @param switched whether the {@link Switches} hold under its rules
 */
record Block(
    int[] runs,
    List<Linear> rows,
    List<Linear> links,
    double[] rowLower,
    double[] rowUpper,
    double[] lower,
    double[] upper,
    boolean switched) {
  int size() {
    return lower.length;
  }

  /** Writes the values of its columns into a point of the problem. */
  void spread(Linear values, double[] point) {
    int run = 0;
    int before = 0;
    for (int t = 0; t < values.size(); t++) {
      while (values.variable(t) - before >= runs[run + 1] - runs[run]) {
        before += runs[run + 1] - runs[run];
        run += 2;
      }
      point[runs[run] + values.variable(t) - before] = values.coefficient(t);
    }
  }
}
