package org.goalpost.domain.portfolio;

import static org.goalpost.domain.portfolio.Funds.best;
import static org.goalpost.domain.portfolio.Funds.measure;
import static org.goalpost.domain.portfolio.Funds.objective;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.domain.portfolio.orlib.PortfolioImporter;
import org.goalpost.domain.portfolio.orlib.TrackerImporter;
import org.goalpost.model.Spelling;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OR-Library's frontiers, and the values that PyPortfolioOpt's own tests assert. */
class PublishedValuesTest {
  private static final String PEER =
      "estimates pairwise, compounded; periods 252 per year; risk free 0.02; ";
  private static final String COMPLETE = "history \"2014-09-19\" to 2018; ";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5})
  void frontiersOfOrLibrary(int instance) throws IOException {
    assertFrontier(instance, 222);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5})
  void everyPointOfThoseFrontiers(int instance) throws IOException {
    assertFrontier(instance, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize risk: volatility | lexicographic | 0.15056821399482578 | 0.15915084514118694 | 0.8204054077060996",
        "weights -1 to 1; minimize risk: volatility | lexicographic | 0.1516319319875544 | 0.1555915367269669 | 0.8460095886741129",
        "maximize excess: excessReturn; minimize risk: volatility | ratio | 0.3047768672819914 | 0.22165566922402932 | 1.2847714127003216",
        "constraint c: expectedReturn >= 0.25; minimize risk: volatility | lexicographic | 0.25 | 0.18723269942026335 | 1.2284179030274036",
        "constraint c: volatility <= 0.19; maximize gain: expectedReturn | lexicographic | 0.2552422849133517 | 0.19 | 1.2381172871434818"
      })
  void meanAndVariance(
      String aims, String method, double gain, double risk, double sharpe, @TempDir Path folder) {
    Solution best = best(stocks(folder, aims), method);
    assertEquals(gain, measure(best, "expected return"), 1e-6);
    assertEquals(risk, measure(best, "volatility"), 1e-6);
    assertEquals(sharpe, measure(best, "Sharpe ratio"), 1e-6);
  }

  @Test
  void leastCvarOverTheSharedDays(@TempDir Path folder) {
    Problem problem = stocks(folder, "minimize tail: cvar(loss, 0.95)");
    Solution best = best(problem);
    assertEquals(0.017049502122532853, objective(best, "tail"), 1e-9);
    assertEquals(0.17745746040573562, measure(best, "expected return"), 1e-6);
    assertEquals(
        "895 of 7125, ending 2014-09-22 to 2018-04-11",
        Funds.cell(best, "data", "periods", "rule"));
    assertEquals(
        "BABA has no return before 2014-09-22", Funds.cell(best, "data", "listings", "rule"));
  }

  @Test
  void leastSemideviation(@TempDir Path folder) {
    Solution best = best(stocks(folder, COMPLETE + "minimize down: semivariance(loss, 0)"));
    assertEquals(0.084960, Math.sqrt(252 * objective(best, "down")), 1e-6);
    assertEquals(0.091157, measure(best, "expected return"), 1e-6);
  }

  @Test
  void leastConditionalDrawdown(@TempDir Path folder) {
    Solution best = best(stocks(folder, COMPLETE + "minimize fall: cvar(drawdown, 0.95)"));
    assertEquals(0.056433, objective(best, "fall"), 1e-6);
    assertEquals(0.14798, measure(best, "expected return"), 1e-5);
  }

  @Test
  void trackingErrorIsThatOfTheImportedPrices() throws IOException {
    Path file = SharedData.path("portfolio/orlib/indtrack1.txt");
    Solution best = best(Funds.compile(new TrackerImporter().toModel(file, doubt -> {})));
    double[] numbers = numbers(Files.readString(file));
    double[] active = new double[290];
    for (int s = 0; s <= 31; s++) {
      double weight = s == 0 ? -1 : Funds.weight(best, "S" + s);
      for (int t = 0; t < active.length; t++) {
        active[t] += weight * (numbers[3 + 291 * s + t] / numbers[2 + 291 * s + t] - 1);
      }
    }
    double mean = Arrays.stream(active).average().orElseThrow();
    double squares = Arrays.stream(active).map(r -> (r - mean) * (r - mean)).sum();
    assertEquals(Math.sqrt(52 * squares / 289), objective(best, "tracking"), 1e-9);
    assertEquals(objective(best, "tracking"), measure(best, "tracking error"), 1e-9);
  }

  private static void assertFrontier(int instance, int stride) throws IOException {
    Path file = SharedData.path("portfolio/orlib/port" + instance + ".txt");
    Problem problem = Funds.compile(new PortfolioImporter().toModel(file, doubt -> {}));
    double[] frontier =
        numbers(Files.readString(file.resolveSibling("portef" + instance + ".txt")));
    assertEquals(4000, frontier.length);
    Optimizer optimizer =
        new ActiveRun(problem, RunSettings.of("", Map.of()), RunListener.NONE).optimizer();
    for (int point = 1999; point >= 0; point -= stride) {
      var gain =
          Constraint.atLeast("gain", problem.objectives().get(0).expression(), frontier[2 * point]);
      Outcome least =
          optimizer.minimize(
              Subproblem.minimizing(problem.objectives().get(1).expression())
                  .subjectTo(List.of(gain)));
      assertTrue(least.isOptimal(), "point " + point);
      assertEquals(1, least.value() / frontier[2 * point + 1], 1e-5, "point " + point);
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  private static Problem stocks(Path folder, String rest) {
    String file = SharedData.path("portfolio/pypfopt/stock_prices.csv").toAbsolutePath().toString();
    return Funds.compile(
        folder, "portfolio P; prices " + Spelling.quoted(file) + "; " + PEER + rest);
  }
}
