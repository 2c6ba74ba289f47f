package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Azaron's wine network. The expected values come from enumerating its 16 designs. */
class WineTest {
  private static final Problem WINE =
      ParsedModel.of(ModelText.read(Repository.example("wine.goal"))).compile();

  @ParameterizedTest
  @MethodSource("solvers")
  void thePayoffTableIsReproduced(String solver) {
    Result table =
        ActiveRun.solve(WINE, "payoff", RunSettings.of(solver, Map.of()), RunListener.NONE);
    assertEquals(Status.OPTIMAL, table.status());
    assertRow(table.solutions().get(0), "FG", 1_853_384.55, 3.102185e11, 119_113.33);
    assertRow(table.solutions().get(1), "EFG", 2_224_272.80, 0, 44_272.80);
    assertRow(table.solutions().get(2), "EFG", 2_007_033.60, 1.098706e10, 4_467.29);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theLeastCostUnderABoundOnTheSpreadIsReproduced(String solver) {
    assertRow(cheapest(solver, 253_346), "EFG", 2_219_887.05, 253_346, 39_887.05);
    assertRow(cheapest(solver, 748_031_500), "EFG", 2_143_677.41, 748_031_500, 4_467.29);
    assertRow(cheapest(solver, 1e9), "EFG", 2_132_615.31, 1e9, 4_467.29);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aSampleHoldsAsManyNondominatedPointsAsAsked(String solver) {
    Result front = Fronts.solve(WINE, solver, 2, Map.of("points", "8"));
    assertEquals(Status.OPTIMAL, front.status());
    assertEquals(Optional.of(false), front.complete());
    assertEquals(8, Set.copyOf(Fronts.points(front)).size());
    assertTrue(front.warnings().stream().anyMatch(warning -> warning.contains("cvar")));
    // The other solver finds no cheaper plan that is as safe.
    String judge =
        InstalledSolvers.mixed().stream().filter(s -> !s.equals(solver)).findFirst().orElseThrow();
    Optimizer optimizer =
        new ActiveRun(WINE, RunSettings.of(judge, Map.of()), RunListener.NONE).optimizer();
    for (List<Double> point : Fronts.points(front)) {
      Subproblem asSafe =
          Subproblem.minimizing(loss(0))
              .subjectTo(
                  List.of(
                      Constraint.atMost("spread", loss(1), point.get(1) * (1 + 1e-7) + 1e-3),
                      Constraint.atMost("risk", loss(2), point.get(2) + 1e-3)));
      assertEquals(point.get(0), optimizer.minimize(asSafe).value(), 1e-5 * point.get(0));
    }
  }

  /** The risk is never below 4,467.294, and many plans meet the other two targets at that risk. */
  @ParameterizedTest
  @MethodSource("solvers")
  void aMinimaxWithManyTiesEndsInFewSolves(String solver) {
    ActiveRun run = new ActiveRun(WINE, RunSettings.of(solver, Map.of()), RunListener.NONE);
    double[] start =
        run.optimizer().minimize(Subproblem.minimizing(loss(2)), List.of(loss(0))).point();
    Expression worst =
        Expressions.max(
            List.of(
                loss(0).plus(-2_150_000).times(1 / 370_888.0),
                loss(1).plus(-1e9).times(1 / 3.1e11),
                loss(2).plus(-4_467.294).times(1 / 114_646.0)));
    Outcome outcome = run.optimizer().minimize(Subproblem.minimizing(worst).startingAt(start));
    assertEquals(Status.OPTIMAL, outcome.status());
    assertEquals(0, outcome.value(), 1e-8);
    assertTrue(run.solverCalls() < 40, run.solverCalls() + " solves");
  }

  @Test
  @Tag("slow")
  void scipReproducesThemToo() {
    thePayoffTableIsReproduced("scip");
    theLeastCostUnderABoundOnTheSpreadIsReproduced("scip");
  }

  static Stream<String> solvers() {
    return InstalledSolvers.mixed().stream().filter(Set.of("glpk", "highs")::contains);
  }

  private static Solution cheapest(String solver, double spread) {
    Problem bounded =
        WINE.toBuilder().constraint(Constraint.atMost("calm", loss(1), spread)).build();
    Result result =
        ActiveRun.solve(
            bounded, "lexicographic", RunSettings.of(solver, Map.of()), RunListener.NONE);
    assertEquals(Status.OPTIMAL, result.status());
    return result.solutions().get(0);
  }

  private static Expression loss(int objective) {
    return WINE.objectives().get(objective).loss();
  }

  private static void assertRow(
      Solution row, String plants, double cost, double spread, double risk) {
    assertEquals(cost, row.objectives().get("cost"), 1e-7 * cost);
    assertEquals(spread, row.objectives().get("spread"), 1e-6 * spread + 1e-6);
    assertEquals(risk, row.objectives().get("risk"), 1e-4 * risk);
    assertEquals(
        plants,
        Stream.of("E", "F", "G", "H")
            .filter(plant -> row.variables().containsKey("open[" + plant + "]"))
            .collect(Collectors.joining()));
  }
}
