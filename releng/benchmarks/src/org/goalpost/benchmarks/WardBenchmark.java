package org.goalpost.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.engine.ModelFile;
import org.goalpost.testing.Glpsol;
import org.goalpost.testing.Repository;
import org.goalpost.testing.SharedData;

/**
 * The maternity ward's three levels, against its equations as they are printed, both on HiGHS. The
 * search is random, so ours is the mean of several seeds. GLPK's command translates the baseline.
 */
final class WardBenchmark implements Benchmark {
  private static final List<Double> OPTIMUM = List.of(6.5, 8.0, 0.0);

  @Override
  public void run(Bench bench) throws Exception {
    Problem ward = ModelFile.open(Repository.root().resolve("examples/ward.goal")).compile();
    int seeds = bench.quick() ? 1 : 5;
    double wall = 0;
    double start = processorSeconds();
    for (int seed = 0; seed < seeds; seed++) {
      Limits limits = Limits.NONE.withSeed(seed);
      Bench.Timed<Result> timed =
          bench.time("ward.goal, seed " + seed, 1, () -> solve(ward, limits));
      bench.check(timed.value().status() == Status.OPTIMAL, "the ward is not proved");
      bench.check(
          timed.value().solutions().get(0).achievement().equals(OPTIMUM), "the ward's levels");
      wall += timed.seconds() / seeds;
    }
    double ours = (processorSeconds() - start) / seeds;
    bench.figure("ward.goal, mean processor time", ours, "s");
    Path printed = SharedData.folder().resolveSibling("models/ward-as-printed.mod");
    if (!bench.quick() && Files.exists(printed)) {
      List<Problem> levels = levels(printed);
      start = processorSeconds();
      var baseline =
          bench.time(
              "as printed",
              1,
              () -> levels.stream().map(level -> solve(level, Limits.NONE)).toList());
      double theirs = processorSeconds() - start;
      for (int i = 0; i < OPTIMUM.size(); i++) {
        double value = baseline.value().get(i).solutions().get(0).achievement().get(0);
        bench.check(Math.abs(value - OPTIMUM.get(i)) < 1e-6, "level " + (i + 1) + " as printed");
      }
      bench.figure("as printed, processor time", theirs, "s");
      bench.speedUp(new Bench.Timed<>("ward.goal", wall, ward), baseline);
      bench.figure("the same in processor time", theirs / ours, "times as fast");
    }
  }

  static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  private static Result solve(Problem problem, Limits limits) {
    return ActiveRun.solve(
        problem,
        "lexicographic",
        new RunSettings("highs", Map.of(), limits, () -> false),
        RunListener.NONE);
  }

  private static List<Problem> levels(Path printed) throws Exception {
    Path data = Files.createTempFile("ward", ".dat");
    Path program = Files.createTempFile("ward", ".lp");
    try {
      List<Problem> levels = new ArrayList<>();
      String earlier = "";
      for (int level = 1; level <= OPTIMUM.size(); level++) {
        Files.writeString(data, "data; param level := " + level + ";" + earlier + " end;\n");
        Glpsol.run("--check", "-m", printed, "-d", data, "--wlp", program);
        levels.add(ModelFile.open(program).compile());
        earlier += " param b" + level + " := " + OPTIMUM.get(level - 1) + ";";
      }
      return levels;
    } finally {
      Files.delete(data);
      Files.delete(program);
    }
  }
}
