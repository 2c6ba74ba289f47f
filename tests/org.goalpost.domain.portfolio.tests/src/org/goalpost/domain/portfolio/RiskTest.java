package org.goalpost.domain.portfolio;

import static org.goalpost.domain.portfolio.Funds.best;
import static org.goalpost.domain.portfolio.Funds.compile;
import static org.goalpost.domain.portfolio.Funds.number;
import static org.goalpost.domain.portfolio.Funds.objective;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each risk function against its definition, and the saddle point against its conditions. */
class RiskTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final Map<String, ToDoubleFunction<double[]>> DEFINITIONS =
      Map.ofEntries(
          Map.entry("mean(loss)", x -> mean(x, v -> v)),
          Map.entry("worst(loss)", x -> Arrays.stream(x).max().orElseThrow()),
          Map.entry("variance(loss)", x -> mean(centred(x), v -> v * v)),
          Map.entry("stdev(loss)", x -> Math.sqrt(mean(centred(x), v -> v * v))),
          Map.entry("mad(loss)", x -> mean(centred(x), Math::abs)),
          Map.entry("semideviation(loss)", x -> mean(centred(x), v -> Math.max(v, 0))),
          Map.entry("semivariance(loss)", x -> mean(centred(x), v -> Math.max(v, 0) * v)),
          Map.entry("downside(loss, 0.01)", x -> mean(x, v -> Math.max(v - 0.01, 0))),
          Map.entry("semivariance(loss, 0)", x -> mean(x, v -> Math.max(v, 0) * v)),
          Map.entry("cvar(loss, 0.9)", x -> cvar(x, 0.9)),
          Map.entry(
              "wang(loss, 0.5)",
              x ->
                  distorted(
                      x,
                      s ->
                          NORMAL.cumulativeProbability(
                              NORMAL.inverseCumulativeProbability(s) + 0.5))),
          Map.entry("dualPower(loss, 3)", x -> distorted(x, s -> 1 - Math.pow(1 - s, 3))),
          Map.entry("worst(drawdown)", x -> Arrays.stream(drawdowns(x)).max().orElseThrow()),
          Map.entry("cvar(drawdown, 0.8)", x -> cvar(drawdowns(x), 0.8)));

  @ParameterizedTest
  @ValueSource(ints = {16, 37})
  void everyFunctionIsItsDefinitionAndNoMixOnAGridBeatsItsLeast(int periods) {
    double[][] returns = Funds.returns(periods, 2, periods);
    DEFINITIONS.forEach(
        (formula, definition) -> {
          Solution best = best(compile(Funds.model(returns) + "minimize risk: " + formula));
          double least = objective(best, "risk");
          double first = Funds.weight(best, "A0");
          assertEquals(definition.applyAsDouble(losses(returns, first)), least, 1e-11, formula);
          for (int percent = 0; percent <= 100; percent++) {
            assertTrue(
                definition.applyAsDouble(losses(returns, percent / 100.0)) >= least - 1e-9,
                formula);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cvar(loss, 0.9); minimize b: mad(loss)",
        "worst(loss); minimize b: semideviation(loss); minimize c: cvar(loss, 0.5)",
        "wang(loss, 0.4); minimize b: cvar(loss, 0.95)",
        "dualPower(loss, 2); minimize b: stdev(loss)",
        "cvar(loss, 0.9); minimize b: variance(loss); maximize c: mean(return)",
        "cvar(drawdown, 0.9); minimize b: volatility"
      })
  void balanceConfirmsItsSaddlePoint(String aims) {
    for (int seed = 1; seed <= 2; seed++) {
      Result result =
          Funds.solve(
              compile(Funds.model(Funds.returns(seed, 5, 40)) + "minimize a: " + aims), "balance");
      assertTrue(
          result.notes().stream().anyMatch(note -> note.startsWith("The saddle point holds")),
          seed + " " + result.notes() + result.warnings());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void underTheWorstCaseWeightsNoAssetBeatsTheBalancePoint(long seed) {
    double[][] returns = Funds.returns(seed, 6, 50);
    Solution best =
        best(
            compile(
                Funds.model(returns) + "minimize a: cvar(loss, 0.9); minimize b: cvar(loss, 0.2)"),
            "balance");
    double[] priced = new double[returns.length];
    double[] totals = new double[2];
    for (List<Object> row : Funds.rows(best, "scenario weights")) {
      boolean first = row.get(0).equals("a");
      double z = number(row.get(4));
      assertTrue(z > 0 && z <= 0.02 / (first ? 0.1 : 0.8) + 1e-9);
      totals[first ? 0 : 1] += z;
      double lambda = number(Funds.cell(best, "multipliers", row.get(0).toString(), "multiplier"));
      int period = Integer.parseInt(row.get(1).toString()) - 1;
      Arrays.setAll(priced, a -> priced[a] - lambda * z * returns[a][period]);
    }
    double atPoint =
        Funds.rows(best, "multipliers").stream()
            .mapToDouble(row -> number(row.get(2)) * number(row.get(4)))
            .sum();
    assertEquals(1, totals[0], 1e-7);
    assertEquals(1, totals[1], 1e-7);
    assertEquals(atPoint, Arrays.stream(priced).min().orElseThrow(), 1e-6);
  }

  private static double[] losses(double[][] returns, double first) {
    return IntStream.range(0, returns[0].length)
        .mapToDouble(t -> -first * returns[0][t] - (1 - first) * returns[1][t])
        .toArray();
  }

  private static double mean(double[] x, DoubleUnaryOperator of) {
    return Arrays.stream(x).map(of).average().orElseThrow();
  }

  private static double[] centred(double[] x) {
    double mean = mean(x, v -> v);
    return Arrays.stream(x).map(v -> v - mean).toArray();
  }

  private static double cvar(double[] x, double level) {
    return Arrays.stream(x)
        .map(v -> v + mean(x, u -> Math.max(u - v, 0)) / (1 - level))
        .min()
        .orElseThrow();
  }

  private static double distorted(double[] x, DoubleUnaryOperator g) {
    double[] rising = Arrays.stream(x).sorted().toArray();
    int n = x.length;
    return IntStream.range(0, n)
        .mapToDouble(
            i ->
                rising[n - 1 - i]
                    * (g.applyAsDouble((i + 1.0) / n) - g.applyAsDouble((double) i / n)))
        .sum();
  }

  private static double[] drawdowns(double[] losses) {
    double[] falls = new double[losses.length];
    double sum = 0;
    double peak = 0;
    for (int t = 0; t < losses.length; t++) {
      sum -= losses[t];
      peak = Math.max(peak, sum);
      falls[t] = peak - sum;
    }
    return falls;
  }
}
