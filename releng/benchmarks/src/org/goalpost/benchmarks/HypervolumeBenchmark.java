package org.goalpost.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.testing.SharedData;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.ProblemStub;

/** Exact hypervolume against MOEA Framework's, on the first points of four of moocore's files. */
final class HypervolumeBenchmark implements Benchmark {
  private record Front(String file, int points, double reference) {}

  private static final List<Front> FRONTS =
      List.of(
          new Front("DTLZSphereShape.4d.front.1000pts.10", 1000, 2),
          new Front("DTLZSphereShape.5d.front.500pts.10", 500, 2),
          new Front("DTLZLinearShape.6d.front.50pts.10", 500, 1),
          new Front("DTLZLinearShape.9d.front.60pts.10", 60, 1));

  @Override
  public void run(Bench bench) throws Exception {
    for (Front front : FRONTS) {
      double[][] points =
          Files.readAllLines(SharedData.path("hypervolume/moocore/" + front.file())).stream()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .limit(front.points())
              .map(line -> Arrays.stream(line.strip().split("\\s+")))
              .map(words -> words.mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new);
      int objectives = points[0].length;
      double[] reference = new double[objectives];
      Arrays.fill(reference, front.reference());
      NondominatedPopulation population = new NondominatedPopulation();
      for (double[] point : points) {
        Solution solution = new Solution(0, objectives);
        solution.setObjectiveValues(point);
        population.add(solution);
      }
      WFGHypervolume peer = new WFGHypervolume(new ProblemStub(objectives), reference);
      String name = front.points() + " points, " + objectives + " objectives";
      double ours = warm(bench, name, () -> Hypervolume.of(points, reference));
      double theirs = warm(bench, name + ", MOEA Framework", () -> peer.evaluate(population));
      bench.check(
          Math.abs(Hypervolume.of(points, reference) / peer.evaluate(population) - 1) < 1e-11,
          "the two hypervolumes differ");
      bench.figure(name + " against MOEA Framework", theirs / ours, "times as fast");
    }
  }

  /** The least processor time of the runs in 1.5 s, which leaves out the compiler's warm-up. */
  private static double warm(Bench bench, String label, DoubleSupplier work) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long end = clock.getCurrentThreadCpuTime() + (bench.quick() ? 0 : 1_500_000_000L);
    long least = Long.MAX_VALUE;
    do {
      long start = clock.getCurrentThreadCpuTime();
      bench.check(work.getAsDouble() > 0, "there is no volume");
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
    } while (clock.getCurrentThreadCpuTime() < end);
    bench.figure(label, least / 1e6, "ms");
    return (double) least;
  }
}
