package org.goalpost.domain.portfolio;

import static org.goalpost.domain.portfolio.Funds.best;
import static org.goalpost.domain.portfolio.Funds.compile;
import static org.goalpost.domain.portfolio.Funds.measure;
import static org.goalpost.domain.portfolio.Funds.objective;
import static org.goalpost.domain.portfolio.Funds.weight;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules and the Sharpe ratio, on cases small enough to work out by hand. */
class MandateTest {
  private static final String TWO = "portfolio P; assets {A, B}; covariances [[0.04], [0, 0.16]]; ";
  private static final String SHARPE = "maximize excess: excessReturn; minimize risk: volatility";
  private static final String THREE =
      "portfolio P; assets {A, B, C}; means [0.1, 0.2, 0.3]; stdevs [0.1, 0.2, 0.4]; "
          + "correlations [[1], [0, 1], [0, 0, 1]]; ";

  @ParameterizedTest
  @CsvSource({"'', 0.6666666667", "'risk free 0.02; ', 0.64"})
  void greatestSharpeRatio(String rate, double first) {
    Solution best = best(compile(TWO + "means [0.1, 0.2]; " + rate + SHARPE), "ratio");
    assertEquals(first, weight(best, "A"), 1e-6);
    assertEquals(1 - first, weight(best, "B"), 1e-6);
    assertEquals(measure(best, "Sharpe ratio"), best.achievement().get(0), 1e-12);
  }

  @Test
  void noSharpeRatioWhenEveryAssetLoses() {
    Result result = Funds.solve(compile(TWO + "means [-0.01, -0.02]; " + SHARPE), "ratio");
    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(result.notes().get(0).contains("no asset beats the risk-free rate"));
  }

  @Test
  void cashDoesNotSpoilTheSharpeRatio() {
    Solution best =
        best(compile(TWO + "means [0.1, 0.2]; risk free 0.02; cash 0 to 1; " + SHARPE), "ratio");
    assertEquals(Math.hypot(0.08 / 0.2, 0.18 / 0.4), best.achievement().get(0), 1e-8);
  }

  @Test
  void aGainWithoutRiskIsNotCalledOptimal() {
    String hedge =
        "portfolio P; assets {A, B}; means 0.1; stdevs 0.2; correlations [[1], [-1, 1]]; ";
    Result result = Funds.solve(compile(hedge + SHARPE), "ratio");
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.warnings().get(0).contains("without any risk"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weights 0 to 0.5 | 0 | 0.5 | 0.5",
        "weights -0.3 to 1 | -0.3 | 0.3 | 1",
        "weights -1 to 2; constraint c: shorts <= 0.25 | -0.25 | 0 | 1.25",
        "weights 0.1 to 1; asset C { maximum 0.6 } | 0.1 | 0.3 | 0.6",
        "weights 0 to 0.9; minimum position 0.25 | 0 | 0.25 | 0.75",
        "weights -0.1 to 1.2; minimum position 0.15 | 0 | 0 | 1",
        "weights -0.3 to 1.2, at most 2 holdings | -0.2 | 0 | 1.2",
        "minimum position 0.1; at least 3 holdings | 0.1 | 0.1 | 0.8",
        "starting weights [1, 0, 0]; constraint c: turnover <= 0.5 | 0.75 | 0 | 0.25",
        "starting weights [0.5, 0.5, 0]; trading cost 0.075 | 0 | 0.5 | 0.5"
      })
  void rulesShapeTheRichestPortfolio(String rules, double a, double b, double c) {
    Solution best = best(compile(THREE + rules + "; maximize net: expectedReturn - tradingCost"));
    assertEquals(a, weight(best, "A"), 1e-7);
    assertEquals(b, weight(best, "B"), 1e-7);
    assertEquals(c, weight(best, "C"), 1e-7);
  }

  @Test
  void wholeLotsLeaveTheChangeInCash() {
    String lots = "capital 10000; lots 100; asset A { price 45 }; asset B { price 30 }; ";
    Solution best =
        best(compile(TWO + "means [0.1, 0.2]; " + lots + "maximize gain: expectedReturn"));
    assertEquals(300.0, Funds.cell(best, "holdings", "B", "shares"));
    assertEquals(0.1, Funds.number(Funds.cell(best, "holdings", "(cash)", "weight")), 1e-9);
  }

  @Test
  void todaysPortfolioCanBeJudged() {
    String today =
        "starting weights [0.5, 0.5, 0]; at most 2 holdings; minimize risk: returnVariance";
    Result result = Funds.solve(compile(THREE + today), "evaluate");
    assertEquals(0.0125, objective(result.solutions().get(0), "risk"), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void twoHoldingsAreTheBestOfAllPairs(long seed) {
    double[][] returns = Funds.returns(seed, 7, 30);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < returns.length; i++) {
      for (int j = 0; j < i; j++) {
        var x = new Series(returns[i]);
        var y = new Series(returns[j]);
        Series spread = x.minus(y);
        double w = Math.max(0, Math.min(1, -y.covariance(spread) / spread.covariance(spread)));
        least =
            Math.min(
                least,
                w * w * x.covariance(x)
                    + 2 * w * (1 - w) * x.covariance(y)
                    + (1 - w) * (1 - w) * y.covariance(y));
      }
    }
    Solution best =
        best(compile(Funds.model(returns) + "at most 2 holdings; minimize risk: returnVariance"));
    assertEquals(1, objective(best, "risk") / least, 1e-7);
  }

  /** The two formulas differ by a factor, but one is solved by branching and one by tangents. */
  @ParameterizedTest
  @ValueSource(
      strings = {"weights 0 to 0.5, at most 3 holdings", "weights -0.3 to 1; minimum position 0.2"})
  void branchingAndTangentsAgree(String rules) {
    String model = Funds.model(Funds.returns(9, 6, 12)) + rules + "; minimize risk: ";
    double sample = objective(best(compile(model + "returnVariance")), "risk");
    assertEquals(
        12.0 / 11, sample / objective(best(compile(model + "variance(return)")), "risk"), 1e-6);
  }

  @Test
  void tooFewHoldingsForTheLimitsAreInfeasible() {
    Result result =
        Funds.solve(
            compile(THREE + "weights 0 to 0.4, at most 2 holdings; minimize risk: volatility"),
            "lexicographic");
    assertEquals(Status.INFEASIBLE, result.status());
  }

  @Test
  void attributesBecomeQuantities(@TempDir Path folder) {
    Funds.write(folder, "a.csv", "name,Sector,dividend; C,tech,0; B,tech,0.02; A,food,0.05");
    String rules =
        "attributes \"a.csv\"; constraint cap[s in Sector]: sector[s] <= 0.7; constraint pay: dividend >= 0.02; ";
    Solution best = best(compile(folder, THREE + rules + "maximize gain: expectedReturn"));
    assertEquals(0.22, objective(best, "gain"), 1e-9);
    assertEquals(0.02, Funds.number(Funds.cell(best, "exposures", "dividend", "value")), 1e-9);
  }

  @Test
  void anImpossibleMatrixIsNamedAndRepairedOnlyOnRequest(@TempDir Path folder) {
    String model =
        "portfolio P; assets {A, B, C, D}; means 0.1; stdevs 0.2; "
            + "correlations [[1], [-0.9, 1], [-0.9, -0.9, 1], [0, 0, 0, 1]]; minimize risk: volatility";
    Funds.assertRefused(
        folder,
        model,
        "m.goal:5:1: the covariance matrix is not positive semidefinite: a mix of mainly A, B, C would");
    Result repaired = Funds.solve(compile(model + "; repair covariances"), "lexicographic");
    // The nearest possible correlation of three alike is -0.5.
    assertEquals(
        List.of(
            "The covariance matrix was repaired, which moved no correlation by more than 0.40."),
        repaired.warnings());
    assertFalse(repaired.solutions().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weights 0.5 to 0.2 | must be at least 0.5 but at most 0.2",
        "asset D { maximum 1 } | there is no asset 'D'",
        "at least 2 holdings | any speck",
        "at most 1.5 holdings | a whole number",
        "lots 100 | need the capital",
        "lots 100; capital 1000 | need the price of A",
        "risk free 2 | such as 0.02 for 2%",
        "means 0.1 | line 3 already settles this",
        "minimize m: mean(loss) | needs a history",
        "minimize m: beta | needs a benchmark",
        "maximize m: sharpe | method ratio",
        "maximize m: volatility | not convex",
        "backtest window 2, step 1 | a backtest needs a history"
      })
  void faultsAreExplained(String line, String words, @TempDir Path folder) {
    Funds.assertRefused(folder, THREE + line, words);
  }
}
