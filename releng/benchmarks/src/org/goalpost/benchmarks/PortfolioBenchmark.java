package org.goalpost.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.domain.portfolio.orlib.PortfolioImporter;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.SharedData;

/**
 * The least CVaR of 500 generated assets over 5,000 periods, with the peak memory of the process;
 * then at most 10 holdings on OR-Library's 31 and 225 assets, with a minute for each solve.
 */
final class PortfolioBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    largeCvar(bench, bench.quick() ? 20 : 500, bench.quick() ? 200 : 5000);
    fewHoldings(bench, "port1", 0.005);
    if (!bench.quick()) {
      fewHoldings(bench, "port5", -1);
      fewHoldings(bench, "port5", 0.002);
    }
  }

  /** The text of a model of OR-Library's. */
  static String imported(String name) {
    Path file = SharedData.path("portfolio/orlib/" + name + ".txt");
    return new PortfolioImporter().toModel(file, doubt -> {});
  }

  private static void fewHoldings(Bench bench, String name, double gain) throws Exception {
    String rules =
        "at most 10 holdings\nminimum position 0.01\nconstraint least: expectedReturn >= " + gain;
    String text = imported(name).replace("maximize gain: expectedReturn", rules);
    Problem problem = ParsedModel.of(ModelText.of(text)).compile();
    String label = name + ", 10 holdings" + (gain > 0 ? ", return " + gain : "");
    Result result = bench.time(label, 1, () -> solve(problem, 60)).value();
    Solution best = result.solutions().get(0);
    bench.check(Integer.parseInt(best.summary().get("held")) <= 10, "the number of holdings");
    bench.figure(label + ", variance", 1e6 * best.objectives().get("risk"), "millionths");
    boolean proved = result.status() == Status.OPTIMAL;
    bench.figure(label + ", gap", proved ? 0 : 100 * best.gap().orElse(Double.NaN), "%");
  }

  private static void largeCvar(Bench bench, int assets, int periods) throws Exception {
    Path folder = Files.createTempDirectory("cvar");
    Path returns = folder.resolve("returns.csv");
    Path model = folder.resolve("large.goal");
    try {
      generate(returns, assets, periods);
      Files.writeString(
          model, "portfolio Large\nreturns \"returns.csv\"\nminimize tail: cvar(loss, 0.95)\n");
      String label = "CVaR, " + assets + " assets, " + periods + " periods";
      Problem problem =
          bench
              .time(label + ", reading", 1, () -> ParsedModel.of(ModelText.read(model)).compile())
              .value();
      Result result = bench.time(label + ", solving", 1, () -> solve(problem, 600)).value();
      bench.check(result.status() == Status.OPTIMAL, "the least CVaR");
      bench.figure(
          label + ", least", 100 * result.solutions().get(0).objectives().get("tail"), "%");
      bench.figure(
          "peak memory of the process so far",
          Footprint.peakMegabytes(ProcessHandle.current()),
          "MB");
    } finally {
      for (Path path : List.of(returns, model, folder)) {
        Files.deleteIfExists(path);
      }
    }
  }

  /** A market, ten sectors and noise, with a wild day now and then. */
  private static void generate(Path file, int assets, int periods) throws IOException {
    var random = new Random(1);
    double[] betas = random.doubles(assets, 0.4, 1.6).toArray();
    double[] noise = random.doubles(assets, 0.008, 0.025).toArray();
    try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print("day");
      for (int a = 0; a < assets; a++) {
        out.print(",S" + a);
      }
      for (int t = 1; t <= periods; t++) {
        double market = 3e-4 + (random.nextDouble() < 0.05 ? 0.025 : 0.008) * random.nextGaussian();
        double[] sectors = new double[10];
        Arrays.setAll(sectors, s -> 0.005 * random.nextGaussian());
        out.print("\n" + t);
        for (int a = 0; a < assets; a++) {
          double gain = betas[a] * market + sectors[a % 10] + noise[a] * random.nextGaussian();
          out.print("," + Math.rint(1e6 * gain) / 1e6);
        }
      }
    }
  }

  private static Result solve(Problem problem, double seconds) {
    var settings = new RunSettings("", Map.of(), Limits.NONE.withSeconds(seconds), () -> false);
    return ActiveRun.solve(problem, "lexicographic", settings, RunListener.NONE);
  }
}
