package org.goalpost.core.threshold.hinge;

/** Loops over plain arrays, in the forms that the JIT turns into vector instructions. */
final class Vectors {
  private Vectors() {}

  /** Adds a multiple of a vector to the first places of another. */
  static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** A row vector times a square matrix. */
  static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[vector.length];
    for (int j = 0; j < vector.length; j++) {
      if (vector[j] != 0) {
        add(product, vector[j], matrix[j]);
      }
    }
    return product;
  }
}
