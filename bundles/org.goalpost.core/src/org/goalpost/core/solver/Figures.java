package org.goalpost.core.solver;

import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;

/**
 * The numbers in which the programs of a {@link Session} differ. The arrays are the caller's, who
 * fills them anew for each solve; a solver neither keeps nor changes them.
 *
 * @param costs the objective's coefficient of each column
 * @param lower of each column; likewise {@code upper}
 * @param rowLower of each row; likewise {@code rowUpper}
 */
public record Figures(
    double[] costs, double[] lower, double[] upper, double[] rowLower, double[] rowUpper) {
  /** The linear program with these figures, and the terms of another's rows. */
  public Program in(Program shape) {
    return new Program(
        IntStream.range(0, costs.length)
            .mapToObj(j -> new Program.Column(lower[j], upper[j], false))
            .toList(),
        IntStream.range(0, rowLower.length)
            .mapToObj(i -> new Program.Row(shape.rows().get(i).terms(), rowLower[i], rowUpper[i]))
            .toList(),
        Linear.dense(costs));
  }
}
