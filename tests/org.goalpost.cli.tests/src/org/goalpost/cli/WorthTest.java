package org.goalpost.cli;

import static org.goalpost.cli.Studies.NEWSVENDOR;
import static org.goalpost.cli.Studies.assertSays;
import static org.goalpost.cli.Studies.cell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.engine.Engine;
import org.goalpost.io.run.Request;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorthTest {
  private static final String STOCHASTIC = "value of the stochastic solution";
  private static final String PERFECT = "value of perfect information";

  /** A small plant suffices on average, when 80% of the near supply and a demand of 36 meet. */
  private static final String NETWORK =
      "supply chain N; scenarios year { low 0.6, high 0.4 }"
          + "; supplier Near { supply 100, cost 1, reliability 0.8 }; supplier Far { cost 3 }"
          + "; plant Small { investment 100, capacity 40 }; plant Large { investment 150, capacity 60 }"
          + "; link Near -> Small; link Near -> Large; link Far -> Small; link Far -> Large"
          + "; link Small -> C; link Large -> C; customer C { demand [20, 60] by year%s }"
          + "; minimize aim: %s";

  @TempDir Path folder;

  /** Birge and Louveaux (2011), section 1.1. */
  @Test
  void theFarmersValuesAreThePublishedOnes() {
    Result result = Engine.solve(Request.of(Repository.example("planting.goal")).withWorth());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(108_390, cell(result, "worth", "plan for the uncertainty", "profit"), 1e-3);
    assertEquals(
        118_600, cell(result, "worth", "plan for the average, as it promises", "profit"), 1e-3);
    assertEquals(1_150, cell(result, "worth", STOCHASTIC, "profit"), 1e-3);
    assertEquals(7_015.6, cell(result, "worth", PERFECT, "profit"), 0.05);
    assertEquals(
        120, cell(result, "plan for the average", "acres[wheat]", "for the average"), 1e-6);
    assertSays(result, "Planning for the uncertainty is worth 1,150 in profit");
  }

  /**
   * By hand, in the scenarios low, low with failure, high, and high with failure, whose
   * probabilities are 0.48, 0.12, 0.32 and 0.08. Small costs 120, 160, 340 and 420; Large costs
   * 170, 210, 210 and 330; the better of the two costs 120, 160, 210 and 330.
   */
  @Test
  void aNetworksValuesAreThoseWorkedOutByHand() {
    assertWorth("mean(totalCost)", 219.2 - 200.4, 200.4 - 170.4);
    // The worst half: Small 316.8, Large 229.2, and with foresight 219.2.
    assertWorth("cvar(totalCost, 0.5)", 316.8 - 229.2, 229.2 - 219.2);
    assertWorth("7 + 2 * mean(totalCost) + cvar(totalCost, 0.5)", 2 * 18.8 + 87.6, 2 * 30 + 10);
    assertWorth("downside(totalCost, 130)", 94 - 70.4, 70.4 - 45.2);
  }

  @Test
  void anUnreliableSupplierGivesItsShareOnAverage() {
    String text =
        NETWORK.formatted(", shortage 10", "mean(totalCost)").replace("supply 100", "supply 30");
    assertEquals(
        100 + 24 + 3 * 12,
        cell(solve(text), "worth", "plan for the average, as it promises", "aim"),
        1e-6);
  }

  @Test
  void aPlanForTheAverageThatFailsHasNoPrice() {
    Result result = solve(NETWORK.formatted("", "mean(totalCost)"));
    assertEquals(0.4, cell(result, "worth", "share of scenarios in which it fails", "aim"), 1e-12);
    assertTrue(Studies.table(result, "worth").rows().contains(List.of(STOCHASTIC, "no limit")));
    assertSays(result, "a probability of 40%, in 'high' and 'high, Near fails'");
    assertEquals(30, cell(result, "worth", PERFECT, "aim"), 1e-6);
  }

  /** An order of x loses -2 x + 0.015 x², the average orders 50, and foresight loses -100. */
  @Test
  void aSamplesValuesComeWithIntervals() {
    Result result =
        solve(NEWSVENDOR + "minimize aim: mean(loss); sample 100 { check 400, replications 0 }");
    double order = Studies.variable(result, "order");
    double loss = -2 * order + 0.015 * order * order;
    assertHolds(result, STOCHASTIC, -62.5 - loss);
    assertHolds(result, PERFECT, loss + 100);
  }

  @Test
  void whatDoesNotSplitByScenarioHasNoPerfectInformation() {
    String mixed = NETWORK.formatted(", shortage 10", "investmentCost + cvar(shortageCost, 0.5)");
    assertSays(solve(mixed), "weighs a cvar against something other");
    String ruled = "mean(totalCost); constraint service: mean(shortage) <= 1";
    Result result = solve(NETWORK.formatted(", shortage 10", ruled));
    assertSays(result, "ties the scenarios together");
    assertSays(result, "the average cannot keep the rules on all scenarios together");
  }

  @Test
  void aModelThatItMeansNothingForIsRefusedAtOnce() {
    Call.solve(Repository.example("farm.goal"), "--worth").isRefusedWith("something is uncertain");
    Path wine = Repository.example("wine.goal");
    Call.solve(wine, "--worth --set order=spread").isRefusedWith("'spread' is not", "order=");
    Call.solve(wine, "--worth --sweep budget=1:2:1").isRefusedWith("cannot be swept");
    Call.solve(wine, "--worth --sample 5 --set sample.check=0").isRefusedWith("fresh scenarios");
  }

  private void assertWorth(String aim, double stochastic, double perfect) {
    Result result = solve(NETWORK.formatted(", shortage 10", aim));
    assertEquals(stochastic, cell(result, "worth", STOCHASTIC, "aim"), 1e-6, aim);
    assertEquals(perfect, cell(result, "worth", PERFECT, "aim"), 1e-6, aim);
  }

  private static void assertHolds(Result result, String row, double truth) {
    double from = cell(result, "worth", row, "from");
    double to = cell(result, "worth", row, "to");
    assertTrue(from < truth && truth < to && to - from < 12, from + " to " + to + ", " + truth);
  }

  private Result solve(String text) {
    return Engine.solve(Studies.request(folder, text).withWorth());
  }
}
