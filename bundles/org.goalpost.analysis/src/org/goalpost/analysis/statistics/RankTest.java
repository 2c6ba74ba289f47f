package org.goalpost.analysis.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The Kruskal-Wallis test of whether some samples differ, and the Conover-Iman test of which do
 * (Conover, Practical Nonparametric Statistics, 1999). Ties share their mean rank.
 */
public final class RankTest {
  private final int[] sizes;
  private final double[] meanRanks;
  private final int total;

  /** Sums of squared rank differences: of the samples from the whole, and inside the samples. */
  private double between;

  private double within;

  private RankTest(double[][] samples) {
    sizes = Arrays.stream(samples).mapToInt(sample -> sample.length).toArray();
    total = Arrays.stream(sizes).sum();
    meanRanks = new double[samples.length];
    // Adding 0 makes -0 and 0 a tie.
    double[] all = Arrays.stream(samples).flatMapToDouble(Arrays::stream).map(v -> v + 0).toArray();
    double[] ranks = new NaturalRanking().rank(all);
    int start = 0;
    for (int i = 0; i < sizes.length; i++) {
      double[] own = Arrays.copyOfRange(ranks, start, start + sizes[i]);
      double mean = Arrays.stream(own).sum() / own.length;
      meanRanks[i] = mean;
      between += own.length * Math.pow(mean - (total + 1) / 2.0, 2);
      within += Arrays.stream(own).map(rank -> (rank - mean) * (rank - mean)).sum();
      start += own.length;
    }
  }

  /** Ranks one or more samples, none of them empty. */
  public static RankTest of(double[][] samples) {
    if (samples.length == 0 || Arrays.stream(samples).anyMatch(sample -> sample.length == 0)) {
      throw new IllegalArgumentException("a sample has no values");
    }
    return new RankTest(samples);
  }

  /** The Kruskal-Wallis statistic, corrected for ties; 0 if all values are equal. */
  public double h() {
    return between == 0 ? 0 : (total - 1) * between / (between + within);
  }

  /** The chance of so large an H if no sample differs, by χ² with k - 1 degrees of freedom. */
  public double p() {
    return between == 0 ? 1 : Gamma.regularizedGammaQ((sizes.length - 1) / 2.0, h() / 2);
  }

  /** The two-sided p-value of {@link #t}. */
  public double p(int first, int second) {
    double t = t(first, second);
    double freedom = total - sizes.length;
    return t == 0 ? 1 : Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5);
  }

  /** A sample's mean rank, where the least value has rank 1. */
  public double meanRank(int sample) {
    return meanRanks[sample];
  }

  /** The Conover-Iman statistic of two samples; 0 if every sample has only one value. */
  public double t(int first, int second) {
    double difference = Math.abs(meanRanks[first] - meanRanks[second]);
    if (difference == 0 || total == sizes.length) {
      return 0;
    }
    // The sum within the samples is S² (N - 1 - H).
    double variance = within / (total - sizes.length);
    return difference / Math.sqrt(variance * (1.0 / sizes[first] + 1.0 / sizes[second]));
  }

  /** Whether both tests find, at this level, that the first sample has the larger values. */
  public boolean isAbove(int first, int second, double alpha) {
    return meanRanks[first] > meanRanks[second] && p() < alpha && p(first, second) < alpha;
  }

  /** The performance score of each sample: how many others are significantly above it. */
  public int[] scores(double alpha) {
    int count = sizes.length;
    return IntStream.range(0, count)
        .map(own -> (int) IntStream.range(0, count).filter(i -> isAbove(i, own, alpha)).count())
        .toArray();
  }
}
