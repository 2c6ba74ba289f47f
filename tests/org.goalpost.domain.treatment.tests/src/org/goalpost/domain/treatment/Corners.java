package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Planes in a few dimensions, and brute force over every point where enough of them meet. */
final class Corners {
  private final int size;

  /** Each has its limit last. */
  private final List<double[]> planes = new ArrayList<>();

  Corners(int size) {
    this.size = size;
  }

  /** Adds the plane {@code terms × point = limit}. */
  void add(double[] terms, double limit) {
    double[] plane = Arrays.copyOf(terms, size + 1);
    plane[size] = limit;
    planes.add(plane);
  }

  double least(ToDoubleFunction<double[]> loss) {
    return least(loss, new int[size], 0, 0);
  }

  private double least(ToDoubleFunction<double[]> loss, int[] chosen, int count, int next) {
    if (count == size) {
      double[] point = meeting(chosen);
      return point.length == 0 ? Double.POSITIVE_INFINITY : loss.applyAsDouble(point);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = next; i < planes.size(); i++) {
      chosen[count] = i;
      least = Math.min(least, least(loss, chosen, count + 1, i + 1));
    }
    return least;
  }

  /** By Gauss-Jordan elimination; empty if they meet in no single point. */
  private double[] meeting(int[] chosen) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> planes.get(chosen[i]).clone());
    for (int j = 0; j < size; j++) {
      int pivot = j;
      for (int i = j; i < size; i++) {
        pivot = Math.abs(rows[i][j]) > Math.abs(rows[pivot][j]) ? i : pivot;
      }
      double[] row = rows[pivot];
      rows[pivot] = rows[j];
      rows[j] = row;
      if (Math.abs(row[j]) < 1e-14) {
        return new double[0];
      }
      for (int i = 0; i < size; i++) {
        double factor = i == j ? 0 : rows[i][j] / row[j];
        for (int k = j; k <= size; k++) {
          rows[i][k] -= factor * row[k];
        }
      }
    }
    double[] point = new double[size];
    Arrays.setAll(point, j -> rows[j][size] / rows[j][j]);
    return point;
  }
}
