package org.goalpost.domain.supplychain;

import static org.goalpost.domain.supplychain.Decomposed.asOneProgram;
import static org.goalpost.domain.supplychain.Decomposed.assertSameObjectives;
import static org.goalpost.domain.supplychain.Decomposed.byBenders;
import static org.goalpost.domain.supplychain.Decomposed.wine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Benders decomposition finds what one program finds. */
class BendersTest {
  private static final List<String> MEASURES =
      List.of("mean(totalCost)", "downside(totalCost, budget)", "cvar(totalCost, 0.8)");

  /** Birge and Louveaux, Introduction to Stochastic Programming, section 1.1. */
  private static final String FARMER =
      """
      model Farmer
      set Crops = {wheat, corn, beets}
      scenarios weather { good, fair, bad }
      param growth[weather] = [1.2, 1, 0.8]
      var acres[Crops] >= 0
      var sold[Crops] >= 0 per scenario
      var bought[Crops] >= 0 per scenario
      var surplus >= 0 per scenario
      constraint land: sum(acres[c] for c in Crops) <= 500
      constraint wheatFeed: 2.5 * growth[weather] * acres[wheat] + bought[wheat] - sold[wheat] >= 200
      constraint cornFeed: 3 * growth[weather] * acres[corn] + bought[corn] - sold[corn] >= 240
      constraint harvest: sold[beets] + surplus <= 20 * growth[weather] * acres[beets]
      constraint quota: sold[beets] <= 6000
      let planting = 150 * acres[wheat] + 230 * acres[corn] + 260 * acres[beets]
      let sales = 170 * sold[wheat] + 150 * sold[corn] + 36 * sold[beets] + 10 * surplus
      maximize profit: mean(sales - 238 * bought[wheat] - 210 * bought[corn] - planting)
      """;

  private static final String STALL =
      "model Stall; scenarios day { slow 0.3, fair 0.5, busy 0.2 }; param buyers[day] = [2000, 5000, 9000]; var stock >= 0; var sold >= 0 per scenario; constraint have: sold <= stock; maximize gain: mean(5 * sold) - 2 * stock; ";

  @ParameterizedTest
  @MethodSource(InstalledSolvers.DUALS)
  void agreesOnTheWineNetwork(String solver) throws IOException {
    for (String measure : MEASURES) {
      Problem problem = wine("minimize aim: " + measure);
      assertSameObjectives(
          asOneProgram(problem, "lexicographic"),
          byBenders(problem, "lexicographic", solver),
          1e-8,
          measure);
    }
    Result cheapest = byBenders(wine("minimize cost: mean(totalCost)"), "lexicographic", solver);
    assertEquals(1853384.55, Plans.best(cheapest).objectives().get("cost"), 0.005);
    assertTrue(cheapest.solver().contains(solver), cheapest.solver());
  }

  @Test
  void agreesOnRandomNetworks() {
    compare(RandomNetwork::text, 0, 12);
  }

  @Test
  void agreesOnRandomAlgebraicModels() {
    compare(RandomStages::text, 0, 6);
  }

  @Test
  @Tag("slow")
  void agreesOnManyRandomModels() {
    compare(RandomNetwork::text, 12, 150);
    compare(RandomStages::text, 6, 60);
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void agreesWhereGlopCyclesOnAMaster() {
    compare(RandomStages::text, 52, 53);
  }

  private static void compare(LongFunction<String> model, int from, int to) {
    int solved = 0;
    for (int seed = from; seed < to; seed++) {
      for (String measure : MEASURES) {
        Problem problem = Plans.compile(model.apply(seed) + "minimize aim: " + measure);
        Result whole = asOneProgram(problem, "lexicographic");
        solved += whole.solutions().size();
        for (String solver : InstalledSolvers.duals()) {
          String what = "seed " + seed + ", " + measure + ", " + solver;
          assertSameObjectives(whole, byBenders(problem, "lexicographic", solver), 1e-7, what);
        }
      }
    }
    assertTrue(solved > 2 * (to - from), solved + " had a plan");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lexicographic", "payoff", "weighted", "chebyshev"})
  void agreesUnderAMethodsOwnRules(String method) {
    String aims =
        "minimize tail: cvar(totalCost, 0.8); minimize cost: mean(totalCost); minimize sites: investmentCost; minimize over: downside(totalCost, budget)";
    for (int seed = 200; seed < 203; seed++) {
      Problem problem = Plans.compile(RandomNetwork.text(seed) + aims);
      assertSameObjectives(
          asOneProgram(problem, method), byBenders(problem, method, ""), 1e-6, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize aim: worst(totalCost); minimize cost: mean(totalCost)",
        "minimize aim: mean(totalCost) + 0.5 * cvar(totalCost, 0.9) + dualPower(totalCost, 3)",
        "minimize aim: mean(totalCost); constraint safe: cvar(totalCost, 0.9) <= 2250000",
        "minimize aim: investmentCost; constraint cheap: -mean(totalCost) >= -2100000",
        "minimize aim: mean(totalCost); constraint never: totalCost <= 2400000",
        "minimize aim: mean(totalCost); constraint hopeless: worst(totalCost) <= 1000",
        "minimize aim: mean(totalCost) + 1000 * mean(shortage)",
        "var level; minimize aim: level + 10 * downside(totalCost, level)",
        "goal risk: downside(totalCost, budget) <= 0 priority 1; goal cost: mean(totalCost) <= 1000000 priority 2; minimize aim: mean(totalCost)"
      })
  void agreesOnWhatRisesWithEachScenariosCost(String aims) throws IOException {
    Problem problem = wine(aims);
    assertSameObjectives(
        asOneProgram(problem, "lexicographic"),
        byBenders(problem, "lexicographic", ""),
        1e-7,
        aims);
  }

  @Test
  void findsTheSameFront() throws IOException {
    Problem problem = wine("minimize cost: mean(totalCost); minimize tail: cvar(totalCost, 0.9)");
    Result front = byBenders(problem, "front", "");
    assertTrue(front.solutions().size() > 1);
    assertSameObjectives(asOneProgram(problem, "front"), front, 1e-7, "the front");
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.DUALS)
  void solvesTheFarmersProblem(String solver) {
    Solution plan = Plans.best(byBenders(Plans.compile(FARMER), "lexicographic", solver));
    assertEquals(108_390, plan.objectives().get("profit"), 1e-3);
    assertEquals(170, plan.variables().get("acres[wheat]"), 1e-4);
    assertEquals(250, plan.variables().get("acres[beets]"), 1e-4);
  }

  @Test
  void findsTheCornersOfALinearFront() {
    String loss = "planting + 238 * bought[wheat] + 210 * bought[corn] - sales";
    Problem problem = Plans.compile(FARMER + "minimize tail: cvar(" + loss + ", 0.7)");
    Result front = byBenders(problem, "front", "");
    assertTrue(front.solutions().size() > 1);
    assertSameObjectives(asOneProgram(problem, "front"), front, 1e-7, "the corners");
  }

  /** The newsvendor stocks the quantile (5 - 2) / 5 of demand, and sells 4,100 on average. */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.DUALS)
  void takesADesignWithoutBounds(String solver) {
    Problem problem = Plans.compile(STALL + "constraint wanted: sold <= buyers[day]");
    Solution plan = Plans.best(byBenders(problem, "lexicographic", solver));
    assertEquals(5000, plan.variables().get("stock"), 1e-4);
    assertEquals(5 * 4100 - 2 * 5000, plan.objectives().get("gain"), 1e-4);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.DUALS)
  void cutsOffDesignsThatAScenarioCannotRun(String solver) {
    Problem problem = Plans.compile(STALL + "constraint promised: sold == buyers[day]");
    assertEquals(
        9000,
        Plans.best(byBenders(problem, "lexicographic", solver)).variables().get("stock"),
        1e-4);
    Problem tight =
        Plans.compile(
            STALL + "constraint promised: sold == buyers[day]; constraint room: stock <= 8999");
    assertEquals(Status.INFEASIBLE, byBenders(tight, "lexicographic", solver).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "var tip >= 0 per scenario; maximize more: mean(tip)"})
  void leavesWhatHasNoLimitToOneProgram(String more) {
    Problem stall = Plans.compile(STALL + more);
    Problem last =
        stall.toBuilder()
            .objectives(List.of(stall.objectives().get(stall.objectives().size() - 1)))
            .build();
    Result result = Decomposed.solve(last, "lexicographic", "", "decomposition=benders");
    assertEquals(Status.UNBOUNDED, result.status());
    assertTrue(result.warnings().get(0).contains("without limit"), result.warnings()::toString);
  }

  @Test
  void givesTheMultipliersOfOneProgram() {
    Problem farm = Plans.compile(FARMER);
    Subproblem question =
        Subproblem.minimizing(farm.objectives().get(0).loss())
            .subjectTo(List.of(Constraint.atMost("wheat", Linear.of(0), 141)))
            .withMultipliers();
    List<Double> rates =
        Stream.of("decomposition=off", "decomposition=benders")
            .map(mode -> new ActiveRun(farm, Decomposed.settings("", mode), RunListener.NONE))
            .map(run -> run.optimizer().minimize(question).multipliers().get(0))
            .toList();
    assertTrue(rates.get(0) < -1);
    assertEquals(rates.get(0), rates.get(1), 1e-6);
  }
}
