package org.goalpost.domain.portfolio.market;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Yearly means and covariances from a history. A missing return is passed over. */
final class Estimates {
  private Estimates() {}

  static double[] means(History history, double perYear, boolean compounded) {
    double[] means = new double[history.seriesCount()];
    Arrays.setAll(
        means,
        s ->
            compounded
                ? Math.expm1(perYear * known(history, s).map(Math::log1p).average().orElse(0))
                : perYear * known(history, s).average().orElse(0));
    return means;
  }

  /** Sample covariances (n - 1) of the first series, each over the periods that its pair shares. */
  static double[][] covariances(History history, int count, double perYear) {
    double[][] centred = new double[count][];
    boolean[] whole = new boolean[count];
    double[][] matrix = new double[count][count];
    for (int i = 0; i < count; i++) {
      centred[i] = centred(history, i);
      whole[i] = known(history, i).count() == history.length();
      for (int j = 0; j <= i; j++) {
        matrix[i][j] =
            perYear
                * (whole[i] && whole[j]
                    ? dot(centred[i], centred[j]) / (history.length() - 1)
                    : overShared(centred[i], centred[j]));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** The slope of each series on the last, in a history without gaps; NaN if the last is flat. */
  static double[] betas(History history) {
    double[] index = centred(history, history.seriesCount() - 1);
    double spread = dot(index, index);
    double[] betas = new double[history.seriesCount()];
    Arrays.setAll(
        betas, s -> spread < 1e-24 ? Double.NaN : dot(centred(history, s), index) / spread);
    return betas;
  }

  private static double[] centred(History history, int series) {
    double mean = known(history, series).average().orElse(0);
    // A steady return differs from its mean only by the rounding of a ratio of prices.
    return Arrays.stream(history.series(series))
        .map(value -> Math.abs(value - mean) < 1e-15 ? 0 : value - mean)
        .toArray();
  }

  private static DoubleStream known(History history, int series) {
    return Arrays.stream(history.series(series)).filter(value -> !Double.isNaN(value));
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int t = 0; t < x.length; t++) {
      sum += x[t] * y[t];
    }
    return sum;
  }

  private static double overShared(double[] x, double[] y) {
    int count = 0;
    double sumX = 0;
    double sumY = 0;
    double products = 0;
    for (int t = 0; t < x.length; t++) {
      if (!Double.isNaN(x[t] * y[t])) {
        count++;
        sumX += x[t];
        sumY += y[t];
        products += x[t] * y[t];
      }
    }
    return (products - sumX * sumY / count) / (count - 1);
  }
}
