package org.goalpost.method.evolution.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.method.evolution.fitness.Box;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;

/** Problems that chance alone would never satisfy. */
class DecodingTest {
  private static final String[] BRIEF = {"population=12", "generations=3"};

  @Test
  void aSupplyChainGetsFeasiblePlansNearItsLeastCost() {
    Problem wine =
        ParsedModel.of(ModelText.read(Repository.root().resolve("examples/wine.goal"))).compile();
    Result result = Searches.solve(wine, "hype", 0, 2, BRIEF);
    double[][] points = Searches.points(result);
    assertTrue(points.length >= 6, () -> points.length + " plans");
    double cheapest = Box.least(points)[0];
    assertTrue(cheapest >= 1_853_384.5 && cheapest < 1.05 * 1_853_384.55, () -> "cost " + cheapest);
    assertTrue(result.solutions().get(0).tables().containsKey("flows"));
  }

  @Test
  void theManualsModelsHaveFronts() throws IOException {
    String page = Files.readString(Repository.root().resolve("docs/evolution.md"));
    List<String> models =
        Pattern.compile("(?s)```goal\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(2, models.size());
    for (String model : models) {
      assertTrue(Searches.solve(Searches.model(model), "hype", 0, 1, BRIEF).solutions().size() > 3);
    }
  }

  @Test
  void aFlatFrontIsCoveredBetweenItsCornersOnAnyNumberOfThreads() {
    Problem problem =
        Searches.model(
            "model M; var x >= 0; var y >= 0; var z >= 0; constraint all: x + y + z == 10; maximize a: x; maximize b: y");
    Result result = Searches.solve(problem, "hype", 0, 1, BRIEF);
    assertEquals(12, result.solutions().size());
    assertTrue(
        Arrays.stream(Searches.points(result)).allMatch(p -> Math.abs(p[0] + p[1] - 10) < 1e-6));
    assertEquals(result.solutions(), Searches.solve(problem, "hype", 0, 2, BRIEF).solutions());
  }

  @Test
  void aDesignThatCannotServeTheDemandIsRepaired() {
    Problem problem =
        Searches.model(
            "model M; set I = 1..12; var open[I] binary; var x[I] >= 0; constraint link[i in I]: x[i] <= open[i]; "
                + "constraint demand: sum(x[i] for i in I) == 11.5; minimize cost: sum(open[i] + i * x[i] for i in I)");
    assertEquals(
        12 + 66 + 6,
        Searches.points(Searches.solve(problem, "nsga2", 0, 1, "population=4", "generations=0"))[0][
            0],
        1e-6);
  }

  @Test
  void aNonlinearObjectiveIsSearchedWithinAnEquation() {
    Problem problem =
        Searches.model(
            "model M; var x >= 0; var y >= 0; var z >= 0; constraint all: x + y + z == 6; maximize volume: x * y * z");
    assertEquals(
        8,
        Searches.points(Searches.solve(problem, "hype", 0, 1, "population=12", "generations=15"))[
            0][0],
        0.1);
    assertEquals(
        Status.STOPPED,
        Searches.solve(problem, "hype", 0, 1, "decode=direct", "generations=0").status());
  }

  @Test
  void unboundedRealsAreLeftToTheSolverBesideANonlinearRule() {
    String model =
        "model M; var a binary; var b binary; var x >= 0; var short >= 0; constraint room: x <= 4 * a + 5 * b; "
            + "constraint need: x + short >= 8; constraint either: a * b <= 0; ";
    Result result =
        Searches.solve(
            Searches.model(model + "minimize cost: x + 10 * short"), "hype", 0, 1, BRIEF);
    assertEquals(5 + 10 * 3, Searches.points(result)[0][0], 1e-6);
    assertEquals(1, result.warnings().size());
    // Only the nonlinear rule limits it, so it must not be called unbounded.
    assertThrows(
        InputException.class,
        () -> status(model + "constraint cap: short^2 <= 99; maximize m: short"));
  }

  @Test
  void goalsBecomeOneCriterionForEachPriority() {
    Problem problem =
        Searches.model(
            "model M; var n integer >= 0 <= 9; goal high: n >= 5 weight 2; goal low: n <= 3 priority 2");
    assertEquals(
        List.of(List.of(0.0, 2.0), List.of(2.0, 1.0), List.of(4.0, 0.0)),
        Searches.solve(problem, "hype", 0, 1, BRIEF).solutions().stream()
            .map(Solution::achievement)
            .toList());
  }

  @Test
  void whatTheSolverProvesIsSaidAndAMissingBoundIsNamed() {
    String start = "model M; var x >= 0; var y >= 0; ";
    assertEquals(Status.INFEASIBLE, status(start + "constraint c: x + y == -1; minimize m: x * y"));
    assertEquals(Status.INFEASIBLE, status(start + "constraint c: x + y <= -1; minimize m: x"));
    assertEquals(Status.UNBOUNDED, status(start + "constraint c: x - y <= 1; maximize m: x + y"));
    Diagnostic error =
        assertThrows(
                InputException.class,
                () -> status(start + "constraint c: x <= 2; minimize m: x * y"))
            .diagnostics()
            .get(0);
    assertEquals(3, error.location().line());
    assertTrue(error.cause().startsWith("y has no upper bound"));
  }

  private static Status status(String model) {
    return Searches.solve(Searches.model(model), "hype", 0, 1, BRIEF).status();
  }
}
