package org.goalpost.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Problem;
import org.goalpost.method.evolution.tests.Searches;

/** HypE's fronts against NSGA-II's and SPEA2's, at the settings of Bader and Zitzler's study. */
final class HypeQualityBenchmark implements Benchmark {
  private static final List<String> METHODS = List.of("hype", "nsga2", "spea2");
  private static final int RUNS = Integer.getInteger("goalpost.runs", 10);
  private static final double SIGNIFICANCE = 0.01;

  @Override
  public void run(Bench bench) {
    int runs = bench.quick() ? 2 : RUNS;
    String generations = "generations=" + (bench.quick() ? 2 : 200);
    for (String name : List.of("DTLZ2", "WFG9")) {
      for (int objectives : new int[] {5, 10, 25}) {
        Problem problem = Searches.benchmark(name, objectives);
        FrontScores scores =
            FrontScores.of(
                METHODS.stream()
                    .map(
                        method ->
                            IntStream.range(0, runs)
                                .parallel()
                                .mapToObj(
                                    seed ->
                                        Searches.points(
                                            Searches.solve(problem, method, seed, 1, generations)))
                                .toList())
                    .toList());
        for (int m = 0; m < METHODS.size(); m++) {
          String label = name + ", " + objectives + " objectives, " + METHODS.get(m);
          String versus =
              m == 0 ? "" : String.format(Locale.ROOT, ", p = %.1e", scores.test().p(0, m));
          bench.figure(label, 100 * scores.mean(m), "% of the box" + versus);
          bench.check(
              m == 0 || bench.quick() || scores.test().isAbove(0, m, SIGNIFICANCE),
              "HypE is above " + label);
        }
      }
    }
  }
}
