package org.goalpost.domain.portfolio;

import static org.goalpost.domain.portfolio.Funds.best;
import static org.goalpost.domain.portfolio.Funds.cell;
import static org.goalpost.domain.portfolio.Funds.compile;
import static org.goalpost.domain.portfolio.Funds.measure;
import static org.goalpost.domain.portfolio.Funds.number;
import static org.goalpost.domain.portfolio.Funds.objective;
import static org.goalpost.domain.portfolio.Funds.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Price files, and what is worked out from them. */
class HistoryTest {
  private static final String ONLY_A =
      "portfolio P; prices \"p.csv\"; asset A { minimum 1 }; maximize gain: mean(return)";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,A; 2024-01-12,100; 2024-01-13,110; 2024-01-14,132",
        "date,A; 2024-01-14,132; 2024-01-13,110; 2024-01-12,100",
        "date,A; 14/01/2024,132; 12/01/2024,100; 13/01/2024,110",
        "month,A; 2024-02,132; 2024-01,110; 2023-12,100",
        "week,A; 10,132; 9,110; 8,100"
      })
  void rowsComeInAnyOrder(String file, @TempDir Path folder) {
    write(folder, "p.csv", file);
    assertEquals(0.15, objective(best(compile(folder, ONLY_A)), "gain"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"day first, 0.15", "month first, -0.128787878787879"})
  void theModelSettlesDoubtfulDates(String order, double gain, @TempDir Path folder) {
    write(folder, "p.csv", "date,A; 03/01/2024,100; 02/02/2024,110; 01/03/2024,132");
    String model = ONLY_A.replace("csv\"", "csv\" dates \"" + order + "\"");
    assertEquals(gain, objective(best(compile(folder, model)), "gain"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"carried, 0.15, 4 of 5, carried forward", "dropped, 0.2, 2 of 5, left out"})
  void gapsAndLateListingsFollowTheStatedRule(
      String rule, double gain, String periods, String words, @TempDir Path folder) {
    write(folder, "p.csv", "t,A,B; 1,50,; 2,100,7; 3,110,7; 4,NA,7; 5,132,7; 6,171.6,7");
    Result result = Funds.solve(compile(folder, ONLY_A + "; gaps " + rule), "lexicographic");
    Solution best = result.solutions().get(0);
    assertEquals(gain, objective(best, "gain"), 1e-12);
    assertTrue(cell(best, "data", "periods", "rule").toString().startsWith(periods));
    assertTrue(cell(best, "data", "gaps", "rule").toString().contains(words));
    assertTrue(result.warnings().get(0).contains("B has no return before 3"));
  }

  @Test
  void figuresAgainstABenchmarkInAFileOfItsOwn(@TempDir Path folder) {
    write(folder, "r.csv", "date,A; 2023-12-01,0.05; 2024-01-01,-0.03; 2024-02-01,0.01");
    write(
        folder, "i.csv", "date,I; 2024-03-01,0.5; 2024-02-01,0; 2024-01-01,-0.02; 2023-12-01,0.02");
    Solution best =
        best(
            compile(
                folder,
                "portfolio P; returns \"r.csv\"; benchmark from \"i.csv\"; periods 12 per year; risk free 0.02; "
                    + "period Winter 2023 to \"2024-01\"; minimize b: beta; minimize a: alpha; "
                    + "minimize t: trackingError; minimize w: periodReturn[Winter]; minimize y: yearReturn[2024]"));
    // The asset returns 1% plus twice the index, whose mean is 0 and whose stdev is 2%.
    assertEquals(2, objective(best, "b"), 1e-12);
    assertEquals(0.14, objective(best, "a"), 1e-12);
    assertEquals(0.02 * Math.sqrt(12), objective(best, "t"), 1e-12);
    assertEquals(1.05 * 0.97 - 1, objective(best, "w"), 1e-12);
    assertEquals(0.97 * 1.01 - 1, objective(best, "y"), 1e-12);
    assertEquals(0.1 / (0.04 * Math.sqrt(12)), measure(best, "Sharpe ratio"), 1e-12);
    assertEquals(0.05, measure(best, "Treynor ratio"), 1e-12);
    assertEquals(0.14, measure(best, "Jensen's alpha"), 1e-12);
    assertEquals(0.03, measure(best, "worst drawdown"), 1e-12);
  }

  @Test
  void aDamagedFileGivesAResultOrARefusal(@TempDir Path folder) {
    String file =
        "date,A,B,I\n2024-01-05,10,,50\n2024-01-12,11,5,51\n2024-01-19,9,6,49\n2024-01-26,12,4,52\n2024-02-02,13,5,53\n";
    String model = "portfolio P; prices \"p.csv\"; benchmark I; minimize risk: trackingError";
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed * 7919L);

      write(folder, "p.csv", Damage.to(file, random));
      try {
        solved += Funds.solve(compile(folder, model), "lexicographic").solutions().size();
      } catch (InputException refusal) {
        assertTrue(refusal.diagnostics().get(0).location().line() > 0, refusal::getMessage);
      }
    }
    assertTrue(solved > 0);
  }

  @Test
  void aBacktestSeesOnlyThePast() {
    // Whichever did better in the last two periods does worse in the next two.
    double[][] returns = {{0.1, 0.1, 0, 0, 0.1, 0.1}, {-0.1, -0.1, 0.05, 0.05, -0.1, -0.1}};
    String model =
        Funds.model(returns)
            + "trading cost 0.01; backtest window 2, step 2; maximize gain: expectedReturn";
    Solution best = best(compile(model));
    List<List<Object>> growth = Funds.rows(best, "backtest growth");
    assertEquals(4, growth.size());
    assertEquals(0.99 * (0.9 - 0.02) * 0.9, number(growth.get(3).get(1)), 1e-12);
    assertEquals(2, number(cell(best, "backtest rounds", "5", "turnover")), 1e-12);
    Result front =
        Funds.solve(
            compile(
                Funds.model(Funds.returns(5, 3, 12))
                    + "backtest window 8, step 4; maximize gain: expectedReturn; minimize risk: worst(loss)"),
            "front");
    assertEquals(
        List.of("There is no backtest, since the method gives more than one portfolio."),
        front.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,A; 1,5; 2,0; 3,4 | | p.csv:3:2: the price of A is 0",
        "t,A; 1,5; 2,x; 3,4 | | p.csv:3:2: 'x' in column 'A' is not a number",
        "t,A; 1,5; 1,6; 3,4 | | p.csv:3:1: 1 is also on line 2",
        "B,A; 1.5,5; 2.5,6; 3,4 | | neither a date nor",
        "t,A; 1,5; 2,6 | | fewer than 2 periods",
        "t,A,B; 1,5,; 2,6,; 3,7, | | B has no returns",
        "t,A; 1,5; 2,6; 3,7 | benchmark Idx | no series 'Idx'",
        "t,A; 1,5; 2,6; 3,7 | period Q 7 to 9 | no period of the history ends in Q",
        "t,A; 1,5; 2,6; 3,7 | history \"2020-01\" to 9 | not a row number",
        "t,A; 1,5; 2,6; 3,7 | history 8 to 9 | fewer than 2 periods"
      })
  void faultsAreExplained(String file, String line, String words, @TempDir Path folder) {
    write(folder, "p.csv", file);
    Funds.assertRefused(folder, ONLY_A + (line == null ? "" : "; " + line), words);
  }
}
