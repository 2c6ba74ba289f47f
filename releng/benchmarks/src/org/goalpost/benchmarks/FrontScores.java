package org.goalpost.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.goalpost.analysis.indicator.Estimate;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.analysis.statistics.RankTest;
import org.goalpost.method.evolution.fitness.Box;

/** The hypervolumes of the fronts of several methods' runs, under one reference for all. */
record FrontScores(List<double[]> shares, RankTest test) {
  private static final int MOST_EXACT_OBJECTIVES = 5;
  private static final int SAMPLES = 100_000;

  /** The reference lies a tenth past the worst values; volumes are shares of the box from 0. */
  static FrontScores of(List<List<double[][]>> fronts) {
    double[][] all =
        fronts.stream().flatMap(List::stream).flatMap(Arrays::stream).toArray(double[][]::new);
    double[] reference = Box.beyond(all, 0.1);
    double box = Arrays.stream(reference).reduce(1, (a, b) -> a * b);
    List<double[]> shares =
        fronts.stream()
            .map(
                runs ->
                    runs.stream().mapToDouble(front -> volume(front, reference) / box).toArray())
            .toList();
    return new FrontScores(shares, RankTest.of(shares.toArray(double[][]::new)));
  }

  double mean(int method) {
    return Arrays.stream(shares.get(method)).average().orElseThrow();
  }

  private static double volume(double[][] front, double[] reference) {
    return reference.length <= MOST_EXACT_OBJECTIVES
        ? Hypervolume.of(front, reference)
        : Estimate.of(front, reference, SAMPLES, 1).value();
  }
}
