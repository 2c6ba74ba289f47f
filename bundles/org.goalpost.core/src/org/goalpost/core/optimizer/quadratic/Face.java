package org.goalpost.core.optimizer.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The positions of a {@link Dictionary} that may move, with the Cholesky factor of their curvature.
 */
final class Face {
  /**
   * A move of the first few positions.
   *
   * @param longest 1 for a Newton step, and infinite where the objective is straight
   */
  record Step(double[] amounts, double longest) {}

  private final Dictionary dictionary;
  private final Hessian hessian;
  private final int columns;
  private final List<Integer> positions = new ArrayList<>();
  private final List<double[]> factor = new ArrayList<>();

  Face(Dictionary dictionary, Hessian hessian, int columns) {
    this.dictionary = dictionary;
    this.hessian = hessian;
    this.columns = columns;
  }

  List<Integer> positions() {
    return positions;
  }

  void release(int position) {
    positions.add(position);
  }

  /** Holds a position again; after a pivot, nothing of the factor is left. */
  void hold(int position, boolean pivoted) {
    int index = positions.indexOf(position);
    positions.remove(index);
    factor.subList(pivoted ? 0 : Math.min(index, factor.size()), factor.size()).clear();
  }

  /** The step to the least point of this face, or downhill along a line on which it is straight. */
  Step step(double[] slopes) {
    while (factor.size() < positions.size()) {
      double[] row = nextRow();
      int last = row.length - 1;
      if (row[last] == 0) {
        row[last] = -1;
        solveUpper(row, last);
        double slope = 0;
        for (int k = 0; k <= last; k++) {
          slope += row[k] * slopes[positions.get(k)];
        }
        double sign = slope > 0 ? -1 : 1;
        return new Step(Arrays.stream(row).map(x -> sign * x).toArray(), Double.POSITIVE_INFINITY);
      }
      factor.add(row);
    }
    double[] step = positions.stream().mapToDouble(position -> -slopes[position]).toArray();
    solveLower(step, step.length);
    solveUpper(step, step.length);
    return new Step(step, 1);
  }

  /** The factor's row for the next position; it ends in 0 if the curvature is singular there. */
  private double[] nextRow() {
    int last = factor.size();
    double[] move = dictionary.move(List.of(positions.get(last)), new double[] {1});
    double[] bend = new double[columns];
    double size = 0;
    for (int j = 0; j < columns; j++) {
      hessian.addColumnTo(bend, j, move[j]);
      size += Math.abs(hessian.diagonal(j)) * move[j] * move[j];
    }
    double[] reduced = dictionary.reduce(bend);
    double[] row = new double[last + 1];
    Arrays.setAll(row, k -> reduced[positions.get(k)]);
    solveLower(row, last);
    for (int k = 0; k < last; k++) {
      row[last] -= row[k] * row[k];
    }
    row[last] = row[last] > 1e-12 * size ? Math.sqrt(row[last]) : 0;
    return row;
  }

  private void solveLower(double[] vector, int size) {
    for (int a = 0; a < size; a++) {
      double[] row = factor.get(a);
      double sum = vector[a];
      for (int b = 0; b < a; b++) {
        sum -= row[b] * vector[b];
      }
      vector[a] = sum / row[a];
    }
  }

  private void solveUpper(double[] vector, int size) {
    for (int a = size - 1; a >= 0; a--) {
      double[] row = factor.get(a);
      vector[a] /= row[a];
      for (int b = 0; b < a; b++) {
        vector[b] -= row[b] * vector[a];
      }
    }
  }
}
