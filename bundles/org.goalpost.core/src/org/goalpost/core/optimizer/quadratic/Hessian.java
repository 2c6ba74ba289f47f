package org.goalpost.core.optimizer.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Linear;

/** A symmetric matrix that is dense over some of a program's columns, and 0 elsewhere. */
public final class Hessian {
  private final int[] support;
  private final int[] slots;
  private final double[][] entries;

  /** A zero matrix over these columns, given in rising order. */
  public Hessian(int[] support) {
    this.support = support.clone();
    slots = new int[support.length == 0 ? 0 : support[support.length - 1] + 1];
    Arrays.fill(slots, -1);
    for (int a = 0; a < support.length; a++) {
      slots[support[a]] = a;
    }
    entries = new double[support.length][support.length];
  }

  /** Adds a multiple of a matrix whose columns are among this one's. */
  public void add(Hessian other, double factor) {
    for (int a = 0; a < other.support.length; a++) {
      double[] row = entries[slots[other.support[a]]];
      for (int b = 0; b < other.support.length; b++) {
        row[slots[other.support[b]]] += factor * other.entries[a][b];
      }
    }
  }

  /** Adds a multiple of v v', for a vector with an entry for each column. */
  public void addSquare(double[] vector, double factor) {
    double[] packed = new double[support.length];
    Arrays.setAll(packed, a -> vector[support[a]]);
    for (int a = 0; a < packed.length; a++) {
      double weight = factor * packed[a];
      if (weight != 0) {
        double[] row = entries[a];
        for (int b = 0; b < packed.length; b++) {
          row[b] += weight * packed[b];
        }
      }
    }
  }

  /**
   * Rows that, held at their values, hold the matrix times the point. If the matrix is regular they
   * are its columns one by one, and otherwise those of a pivoted Cholesky factor.
   */
  public List<Linear> span() {
    Hessian rest = new Hessian(support);
    rest.add(this, 1);
    List<Linear> rows = new ArrayList<>();
    for (int pivot = rest.widest(this); pivot >= 0; pivot = rest.widest(this)) {
      double diagonal = rest.entries[pivot][pivot];
      double[] row = new double[slots.length];
      rest.addColumnTo(row, support[pivot], 1 / diagonal);
      rest.addSquare(row, -diagonal);
      rows.add(Linear.dense(row));
    }
    return rows.size() == support.length
        ? Arrays.stream(support).mapToObj(Linear::of).toList()
        : rows;
  }

  /** Adds a multiple of one column of the matrix to a vector. */
  void addColumnTo(double[] vector, int column, double factor) {
    if (factor != 0 && column < slots.length && slots[column] >= 0) {
      double[] row = entries[slots[column]];
      for (int b = 0; b < row.length; b++) {
        vector[support[b]] += factor * row[b];
      }
    }
  }

  double diagonal(int column) {
    return column < slots.length && slots[column] >= 0 ? entries[slots[column]][slots[column]] : 0;
  }

  /** The largest diagonal entry that is more than the rounding of the original's; -1 if none. */
  private int widest(Hessian original) {
    int widest = -1;
    for (int a = 0; a < entries.length; a++) {
      if (entries[a][a] > 1e-11 * original.entries[a][a]
          && (widest < 0 || entries[a][a] > entries[widest][widest])) {
        widest = a;
      }
    }
    return widest;
  }
}
