package org.goalpost.benchmarks;

import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;

/**
 * 55 points of the wine network's front, against the same points solved one by one from scratch:
 * the least cost under bounds on spread and risk, with ties broken by those two.
 */
final class WineFrontBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    Problem wine = ParsedModel.of(ModelText.read(Repository.example("wine.goal"))).compile();
    int points = bench.quick() ? 6 : 55;
    for (String solver : List.of("highs", "glpk")) {
      if (InstalledSolvers.mixed().contains(solver)) {
        Bench.Timed<Result> one =
            bench.time(solver + ", one thread", 3, () -> front(wine, solver, points, 1));
        Bench.Timed<Result> two =
            bench.time(solver + ", two threads", 3, () -> front(wine, solver, points, 2));
        List<Solution> sample = two.value().solutions();
        bench.check(sample.size() == points, "the number of points");
        Bench.Timed<List<Double>> scratch =
            bench.time(
                solver + ", from scratch",
                1,
                () -> sample.stream().map(s -> alone(wine, solver, s)).toList());
        for (int i = 0; i < points; i++) {
          double cost = sample.get(i).objectives().get("cost");
          bench.check(Math.abs(scratch.value().get(i) / cost - 1) < 1e-5, "the cost " + cost);
        }
        bench.speedUp(one, scratch);
        bench.speedUp(two, scratch);
      }
    }
  }

  private static Result front(Problem wine, String solver, int points, int threads) {
    Map<String, String> options = Map.of("points", Integer.toString(points));
    RunSettings settings =
        new RunSettings(solver, options, Limits.NONE.withThreads(threads), () -> false);
    return ActiveRun.solve(wine, "front", settings, RunListener.NONE);
  }

  private static double alone(Problem wine, String solver, Solution point) {
    Problem.Builder bounded = wine.toBuilder();
    for (Objective objective : wine.objectives().subList(1, 3)) {
      double limit = point.objectives().get(objective.name()) * (1 + 1e-7);
      bounded.constraint(Constraint.atMost(objective.name(), objective.expression(), limit));
    }
    return ActiveRun.solve(
            bounded.build(), "lexicographic", RunSettings.of(solver, Map.of()), RunListener.NONE)
        .solutions()
        .get(0)
        .objectives()
        .get("cost");
  }
}
