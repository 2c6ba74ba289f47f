package org.goalpost.domain.portfolio.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A symmetric matrix of covariances. It is judged by its correlations, so units do not matter. */
public final class Covariance {
  private static final double LEAST_PIVOT = 1e-12;
  private static final double ROUNDING = 1e-9;

  private final double[][] entries;
  private final double[] stdevs;

  Covariance(double[][] entries) {
    this.entries = entries;
    stdevs = new double[entries.length];
    Arrays.setAll(stdevs, i -> Math.sqrt(entries[i][i]));
  }

  /** The covariance of each asset with a portfolio. */
  public double[] with(double[] weights) {
    double[] sums = new double[entries.length];
    for (int j = 0; j < sums.length; j++) {
      for (int i = 0; i < sums.length && weights[j] != 0; i++) {
        sums[i] += entries[j][i] * weights[j];
      }
    }
    return sums;
  }

  /**
   * Rows whose products with the weights, squared, sum to the variance; empty if the matrix is not
   * positive semidefinite. Cholesky's method with pivoting gives only as many as the rank.
   */
  Optional<List<double[]>> factor() {
    double[][] rest = correlations();
    List<double[]> rows = new ArrayList<>();
    for (int pivot = widest(rest); pivot >= 0; pivot = widest(rest)) {
      double root = Math.sqrt(rest[pivot][pivot]);
      double[] row = Arrays.stream(rest[pivot]).map(value -> value / root).toArray();
      for (int i = 0; i < row.length; i++) {
        for (int j = 0; j < row.length && row[i] != 0; j++) {
          rest[i][j] -= row[i] * row[j];
        }
      }
      for (int i = 0; i < row.length; i++) {
        rest[i][pivot] = 0;
        rest[pivot][i] = 0;
        row[i] *= stdevs[i];
      }
      rows.add(row);
    }
    boolean exact =
        Arrays.stream(rest).flatMapToDouble(Arrays::stream).allMatch(v -> Math.abs(v) <= ROUNDING);
    return exact ? Optional.of(rows) : Optional.empty();
  }

  /** The assets that weigh most in the mix with the most negative variance. */
  List<Integer> culprits() {
    var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(correlations()));
    double[] values = eigen.getRealEigenvalues();
    int least =
        IntStream.range(0, values.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> values[k]))
            .orElseThrow();
    double[] mix = Arrays.stream(eigen.getEigenvector(least).toArray()).map(Math::abs).toArray();
    double largest = Arrays.stream(mix).max().orElse(0);
    return IntStream.range(0, mix.length)
        .filter(i -> mix[i] > 0.2 * largest)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -mix[i]))
        .limit(5)
        .sorted()
        .toList();
  }

  /**
   * Sets the negative eigenvalues of the correlations to 0, and restores the variances (Rebonato
   * and Jäckel 2000).
   */
  Covariance repaired() {
    var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(correlations()));
    double[] kept = Arrays.stream(eigen.getRealEigenvalues()).map(v -> Math.max(0, v)).toArray();
    RealMatrix clipped =
        eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(kept)).multiply(eigen.getVT());
    double[] scales = new double[kept.length];
    Arrays.setAll(scales, i -> stdevs[i] == 0 ? 0 : stdevs[i] / Math.sqrt(clipped.getEntry(i, i)));
    double[][] matrix = new double[kept.length][kept.length];
    for (int i = 0; i < kept.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = clipped.getEntry(i, j) * scales[i] * scales[j];
        matrix[j][i] = matrix[i][j];
      }
    }
    return new Covariance(matrix);
  }

  /** The largest difference between a correlation here and there. */
  double distance(Covariance other) {
    return Arrays.stream(
            MatrixUtils.createRealMatrix(correlations())
                .subtract(MatrixUtils.createRealMatrix(other.correlations()))
                .getData())
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private double[][] correlations() {
    double[] units = Arrays.stream(stdevs).map(stdev -> stdev == 0 ? 1e-6 : stdev).toArray();
    double[][] matrix = new double[units.length][units.length];
    for (int i = 0; i < units.length; i++) {
      for (int j = 0; j < units.length; j++) {
        matrix[i][j] = entries[i][j] / (units[i] * units[j]);
      }
    }
    return matrix;
  }

  private static int widest(double[][] matrix) {
    int widest = -1;
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i][i] > (widest < 0 ? LEAST_PIVOT : matrix[widest][widest])) {
        widest = i;
      }
    }
    return widest;
  }
}
