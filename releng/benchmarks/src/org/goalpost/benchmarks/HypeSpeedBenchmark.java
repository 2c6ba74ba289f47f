package org.goalpost.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.method.evolution.tests.Searches;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.problem.DTLZ.DTLZ2;

/**
 * HypE on DTLZ2 with population 50, 200 generations and 10,000 samples: against MOEA Framework's
 * own NSGA-II, on two threads, and as the objectives grow. The contestants take turns, so that a
 * change in the machine's load falls on all.
 */
final class HypeSpeedBenchmark implements Benchmark {
  private static final int ROUNDS = 7;
  private static final int WARM_UP = 3;

  @Override
  public void run(Bench bench) throws Exception {
    int generations = bench.quick() ? 5 : 200;
    Map<String, Runnable> contestants = new LinkedHashMap<>();
    contestants.put("NSGA-II of MOEA Framework", () -> libraryRun(generations));
    contestants.put("HypE", hype(bench, 10, 1, generations));
    contestants.put("HypE on two threads", hype(bench, 10, 2, generations));
    contestants.put("HypE with 25 objectives", hype(bench, 25, 1, generations));
    contestants.put("HypE with 50 objectives", hype(bench, 50, 1, generations));
    List<Runnable> work = List.copyOf(contestants.values());
    int rounds = bench.quick() ? 1 : ROUNDS;
    double[][] seconds = new double[work.size()][rounds];
    for (int round = bench.quick() ? 0 : -WARM_UP; round < rounds; round++) {
      for (int i = 0; i < work.size(); i++) {
        long start = System.nanoTime();
        work.get(i).run();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    double[] median =
        Arrays.stream(seconds)
            .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
            .toArray();
    int next = 0;
    for (String name : contestants.keySet()) {
      bench.figure(name, median[next++], "s");
    }
    bench.figure("HypE takes", median[1] / median[0], "times the time of NSGA-II");
    bench.figure("two threads against one", median[1] / median[2], "times as fast");
    bench.figure("2.5 times the objectives take", median[3] / median[1], "times the time");
    bench.figure("5 times the objectives take", median[4] / median[1], "times the time");
  }

  private static Runnable hype(Bench bench, int objectives, int threads, int generations) {
    Problem problem = Searches.benchmark("DTLZ2", objectives);
    return () -> {
      Result result = Searches.solve(problem, "hype", 1, threads, "generations=" + generations);
      bench.check(result.status() == Status.FEASIBLE, "HypE finds a front");
    };
  }

  private static void libraryRun(int generations) {
    PRNG.setSeed(1);
    NSGAII algorithm = new NSGAII(new DTLZ2(300, 10));
    algorithm.setInitialPopulationSize(50);
    algorithm.setVariation(new CompoundVariation(new SBX(1, 20), new PM(1.0 / 300, 20)));
    algorithm.run(50 * (generations + 1));
  }
}
