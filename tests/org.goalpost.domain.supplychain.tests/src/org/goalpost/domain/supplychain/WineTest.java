package org.goalpost.domain.supplychain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The network of Azaron (2010). The expected values come from enumerating its 16 designs. */
class WineTest {
  private static Result solve(String solver, String first, String... where) {
    Problem problem =
        ParsedModel.of(ModelText.read(Repository.example("wine.goal")))
            .compile(new Changes(Map.of(), List.of(where)));
    List<Objective> order = new ArrayList<>(problem.objectives());
    order.sort(Comparator.comparing(objective -> !objective.name().equals(first)));
    return Plans.solve(problem.toBuilder().objectives(order).build(), solver);
  }

  private static void assertPlan(
      Result result, String open, double cost, double spread, double risk, boolean waste) {
    Solution plan = Plans.best(result);
    assertEquals(open, plan.summary().get("open"));
    assertEquals(cost, plan.objectives().get("cost"), 1e-5 * cost);
    assertEquals(spread, plan.objectives().get("spread"), 1 + 1e-4 * spread);
    assertEquals(risk, plan.objectives().get("risk"), 1e-5 * cost);
    assertEquals(waste, plan.tables().containsKey("waste"));
    assertEquals(waste, result.warnings().contains(Waste.WARNING));
  }

  static Stream<String> solvers() {
    return InstalledSolvers.mixed().stream().filter(Set.of("glpk", "highs")::contains);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void thePayoffTableHolds(String solver) {
    assertPlan(solve(solver, "cost"), "F G", 1_853_384.55, 3.102185e11, 119_113.33, false);
    assertPlan(solve(solver, "spread"), "E F G", 2_224_272.80, 0, 44_272.80, true);
    assertPlan(solve(solver, "risk"), "E F G", 2_007_033.60, 1.098706e10, 4_467.29, false);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theBooksPointsHold(String solver) {
    assertPlan(
        solve(solver, "cost", "spread <= 253346"), "E F G", 2_219_887.05, 253_346, 39_887.05, true);
    assertPlan(
        solve(solver, "cost", "spread <= 748031500"),
        "E F G",
        2_143_677.41,
        748_031_500,
        4_467.29,
        true);
    assertPlan(solve(solver, "cost", "spread <= 1e9"), "E F G", 2_132_615.31, 1e9, 4_467.29, true);
  }

  @Test
  void theWasteIsWhatTheSameSitesCouldSave() {
    Table waste = Plans.best(solve("", "spread")).tables().get("waste");
    double expected =
        waste.rows().stream().mapToDouble(row -> (Double) row.get(1) * (Double) row.get(4)).sum();
    assertEquals(8, waste.rows().size());
    assertEquals(2_224_272.80 - 2_007_033.60, expected, 0.1);
  }
}
