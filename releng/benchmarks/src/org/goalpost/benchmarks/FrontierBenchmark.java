package org.goalpost.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.SharedData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * 100 points of the frontier of OR-Library's 225 Nikkei assets, against one ojAlgo solve for each
 * of their returns. ojAlgo is timed on every tenth, and multiplied up. Both sides are warm, and
 * neither's time includes reading the file.
 */
final class FrontierBenchmark implements Benchmark {
  private static final int STRIDE = 10;

  private double[] means = {};
  private double[][] covariances = {};

  @Override
  public void run(Bench bench) throws Exception {
    System.setProperty("shut.up.ojAlgo", "true");
    String name = bench.quick() ? "port1" : "port5";
    int points = bench.quick() ? 10 : 100;
    read(name);
    Problem problem = ParsedModel.of(ModelText.of(PortfolioBenchmark.imported(name))).compile();
    var settings = RunSettings.of("", Map.of("points", Integer.toString(points)));
    Bench.Timed<List<Solution>> ours =
        bench.time(
            "front",
            7,
            () -> ActiveRun.solve(problem, "front", settings, RunListener.NONE).solutions());
    bench.check(ours.value().size() == points, "the number of points");
    List<Solution> timed =
        IntStream.range(0, points / STRIDE)
            .mapToObj(i -> ours.value().get(STRIDE * i + STRIDE / 2))
            .toList();
    double[] gains = timed.stream().mapToDouble(s -> s.objectives().get("gain")).toArray();
    leastVariance(gains[0]);
    Bench.Timed<double[]> peer =
        bench.time(
            "ojAlgo, every tenth",
            1,
            () -> Arrays.stream(gains).map(this::leastVariance).toArray());
    for (int i = 0; i < gains.length; i++) {
      double risk = timed.get(i).objectives().get("risk");
      bench.check(
          Math.abs(risk / peer.value()[i] - 1) < 1e-4, risk + " against " + peer.value()[i]);
    }
    bench.figure(
        "front against ojAlgo on all", STRIDE * peer.seconds() / ours.seconds(), "times as fast");
  }

  private double leastVariance(double gain) {
    var model = new ExpressionsBasedModel();
    Variable[] weights = new Variable[means.length];
    Arrays.setAll(weights, a -> model.addVariable("w" + a).lower(0));
    Expression invested = model.addExpression("invested").level(1);
    Expression earned = model.addExpression("gain").lower(gain - 1e-12);
    Expression variance = model.addExpression("variance").weight(1);
    for (int i = 0; i < weights.length; i++) {
      invested.set(weights[i], 1);
      earned.set(weights[i], means[i]);
      for (int j = 0; j < weights.length; j++) {
        variance.set(weights[i], weights[j], covariances[i][j]);
      }
    }
    return model.minimise().getValue();
  }

  private void read(String name) throws IOException {
    String text = Files.readString(SharedData.path("portfolio/orlib/" + name + ".txt"));
    double[] numbers =
        Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    int count = (int) numbers[0];
    means = new double[count];
    Arrays.setAll(means, a -> numbers[1 + 2 * a]);
    covariances = new double[count][count];
    for (int at = 1 + 2 * count; at < numbers.length; at += 3) {
      int i = (int) numbers[at] - 1;
      int j = (int) numbers[at + 1] - 1;
      covariances[i][j] = numbers[at + 2] * numbers[2 + 2 * i] * numbers[2 + 2 * j];
      covariances[j][i] = covariances[i][j];
    }
  }
}
