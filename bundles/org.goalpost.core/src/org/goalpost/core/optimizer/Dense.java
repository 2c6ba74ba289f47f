package org.goalpost.core.optimizer;

import java.util.List;
import org.goalpost.core.problem.Linear;

/** Sums of many rows over the same few variables, which a sparse builder would have to sort. */
final class Dense {
  private Dense() {}

  /**
   * Adds {@code factor × weights[s] × rows[s]} to a coefficient array, and returns the constant.
   */
  static double addAll(double[] sum, List<Linear> rows, double[] weights, double factor) {
    double offset = 0;
    for (int s = 0; s < weights.length; s++) {
      Linear row = rows.get(s);
      double weight = factor * weights[s];
      for (int i = 0; weight != 0 && i < row.size(); i++) {
        sum[row.variable(i)] += weight * row.coefficient(i);
      }
      offset += weight * row.offset();
    }
    return offset;
  }
}
