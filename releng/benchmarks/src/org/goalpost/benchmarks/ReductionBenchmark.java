package org.goalpost.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.Random;
import org.goalpost.analysis.reduction.Measure;
import org.goalpost.analysis.reduction.Reducer;
import org.goalpost.analysis.reduction.Reduction;
import org.goalpost.benchmarks.Bench.Timed;

/**
 * Objective reduction at the size of Brockhoff and Zitzler's radar study, on seeded points. The
 * baseline is a plain loop over the pairs, which only checks the errors of the one chosen subset.
 */
final class ReductionBenchmark implements Benchmark {
  private static final int OBJECTIVES = 9;

  @Override
  public void run(Bench bench) throws Exception {
    double[][] points = front(bench.quick() ? 1000 : 22_000);
    Timed<Reduction> subsets =
        bench.time("all 511 subsets", 1, () -> Reducer.of(points).best(3, Measure.MAXIMUM));
    Timed<Double> plain =
        bench.time("plain loops on one", 1, () -> maximumError(points, subsets.value().weights()));
    bench.check(plain.value() == subsets.value().maximumError(), "the errors differ");
    bench.speedUp(subsets, plain);
    bench.time("aggregation to 2", 1, () -> Reducer.of(points).aggregate(2, Measure.AVERAGE));
    double peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToDouble(pool -> (double) pool.getPeakUsage().getUsed())
            .sum();
    bench.figure("most heap in use since the start", peak / 1e6, "MB");
  }

  /** Points on a sphere, none of which dominates another. */
  private static double[][] front(int count) {
    Random random = new Random(1);
    double[][] points = new double[count][OBJECTIVES];
    for (double[] point : points) {
      Arrays.setAll(point, j -> Math.abs(random.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(point).map(value -> value * value).sum());
      Arrays.setAll(point, j -> point[j] / length);
    }
    return points;
  }

  private static double maximumError(double[][] points, double[][] weights) {
    int[] kept = new int[weights.length];
    Arrays.setAll(kept, k -> Arrays.stream(weights[k]).boxed().toList().indexOf(1.0));
    double maximum = 0;
    for (double[] x : points) {
      for (double[] y : points) {
        boolean looksAsGood = true;
        for (int j : kept) {
          looksAsGood &= x[j] <= y[j];
        }
        for (int j = 0; looksAsGood && j < OBJECTIVES; j++) {
          maximum = Math.max(maximum, x[j] - y[j]);
        }
      }
    }
    return maximum;
  }
}
