package org.goalpost.method.evolution.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.analysis.indicator.Estimate;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Generation;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Simulation;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method on problems whose fronts are known. */
class SearchTest {
  private static final String[] BRIEF = {"population=11", "generations=10"};

  @ParameterizedTest
  @ValueSource(strings = {"hype", "sibea", "nsga2", "spea2", "ibea"})
  void aSeedFixesTheResultOnAnyNumberOfThreads(String method) {
    Problem problem = Searches.model("benchmark B; problem DTLZ2 { objectives 5, variables 12 }");
    Result one = Searches.solve(problem, method, 7, 1, BRIEF);
    assertEquals(one.solutions(), Searches.solve(problem, method, 7, 3, BRIEF).solutions());
    assertNotEquals(one.solutions(), Searches.solve(problem, method, 8, 1, BRIEF).solutions());
    assertEquals(Status.FEASIBLE, one.status());
    assertEquals(Optional.of(false), one.complete());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hype", "sibea", "nsga2", "spea2", "ibea"})
  void populationsThatAllBreakARuleEquallyAreTheSameToo(String method) {
    List<Set<Double>> tried = new ArrayList<>();
    for (int threads : new int[] {1, 1, 2}) {
      Set<Double> seen = ConcurrentHashMap.newKeySet();
      Simulation spy =
          point -> {
            seen.add(point[0]);
            return new double[] {1};
          };
      Problem plain = Searches.model("model M; var x >= 0 <= 1; minimize a: x; maximize b: x");
      Expression one = new Simulation.Output(spy, 0, Diagnostic.error(SourceLocation.NONE, "", ""));
      Problem problem = plain.toBuilder().constraint(Constraint.atMost("never", one, 0)).build();
      assertEquals(Status.STOPPED, Searches.solve(problem, method, 3, threads, BRIEF).status());
      tried.add(seen);
    }
    assertTrue(tried.get(0).size() > 30);
    assertEquals(List.of(tried.get(0), tried.get(0), tried.get(0)), tried);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hype", "sibea", "nsga2", "spea2", "ibea"})
  void aCurvedRuleAndMaximisedObjectivesGiveTheQuarterCircle(String method) {
    Problem problem =
        Searches.model(
            "model M; var x >= 0 <= 3; var y >= 0 <= 3; constraint disc: x^2 + y^2 <= 1; maximize a: x; maximize b: y");
    double[][] points =
        Searches.points(Searches.solve(problem, method, 1, 1, "population=30", "generations=150"));
    assertTrue(Arrays.stream(points).allMatch(p -> Math.hypot(p[0], p[1]) <= 1 + 1e-11));
    double[][] losses =
        Arrays.stream(points).map(p -> new double[] {-p[0], -p[1]}).toArray(double[][]::new);
    assertEquals(Math.PI / 4, Hypervolume.of(losses, new double[2]), 0.04);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hype", "sibea", "nsga2", "spea2", "ibea"})
  void aConstantObjectiveAndUndefinedValuesDoNoHarm(String method) {
    Problem problem =
        Searches.model(
            "model M; var x >= -1 <= 1; minimize a: sqrt(x); minimize b: 1 - x; minimize c: 5");
    double[][] points = Searches.points(Searches.solve(problem, method, 1, 1, BRIEF));
    assertTrue(points.length > 5);
    assertTrue(Arrays.stream(points).allMatch(p -> Math.abs(p[0] * p[0] + p[1] - 1) < 1e-12));
  }

  @Test
  void wholeAndBinaryVariablesReachTheExactFront() {
    Problem problem =
        Searches.model(
            "model M; set I = 1..7; var y[I] binary; var n integer >= 0; "
                + "constraint room: sum(i * y[i] for i in I) + 4 * n <= 14; "
                + "maximize a: sum(mod(5 * i, 7) * y[i] for i in I) + n; "
                + "maximize b: sum(mod(3 * i, 8) * y[i] for i in I) + 6 * n");
    Set<Map<String, Double>> exact = objectives(Searches.solve(problem, "front", 0, 1));
    assertTrue(exact.size() > 2);
    assertEquals(exact, objectives(Searches.solve(problem, "hype", 0, 1, "generations=60")));
  }

  @Test
  void hypervolumeBeatsRandomSelectionAndNsga2WithManyObjectives() {
    Problem problem = Searches.model("benchmark B; problem DTLZ2 { objectives 8, variables 17 }");
    double hype = distance(problem, "hype");
    assertTrue(hype < 0.05, () -> "HypE ends " + hype + " from the sphere");
    assertTrue(distance(problem, "hype", "mating=uniform") < 0.1);
    assertTrue(distance(problem, "hype", "selection=random") > 5 * hype);
    assertTrue(distance(problem, "nsga2") > 5 * hype);
  }

  @Test
  void theAutomaticReferenceKeepsMostOfTheHypervolumeThatIbeaFinds() {
    Problem problem = Searches.model("benchmark B; problem DTLZ2 { objectives 10, variables 19 }");
    double[] reference = new double[10];
    Arrays.fill(reference, 1.1);
    double[] volumes =
        Stream.of("hype", "ibea")
            .map(method -> Searches.points(Searches.solve(problem, method, 0, 1)))
            .mapToDouble(front -> Estimate.of(front, reference, 20_000, 1).value())
            .toArray();
    // A reference taken from the population alone reaches about three quarters.
    assertTrue(volumes[0] > 0.85 * volumes[1], Arrays.toString(volumes));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theAutomaticReferenceKeepsTheEndsOfTheFront(int seed) {
    Problem problem = Searches.model("benchmark B; problem WFG4 { objectives 5 }");
    double[][] front = Searches.points(Searches.solve(problem, "hype", seed, 1));
    for (int j = 0; j < 5; j++) {
      int objective = j;
      double reach = Arrays.stream(front).mapToDouble(p -> p[objective]).max().orElseThrow();
      // Objective m of the true front runs from 0 to 2 m (Huband and others, 2006).
      assertTrue(reach > 0.8 * 2 * (j + 1), "f" + (j + 1) + " reaches " + reach);
    }
  }

  @Test
  void manyObjectivesThatAllConflictStillGuideTheSearch() {
    String objectives =
        IntStream.rangeClosed(1, 25)
            .mapToObj(i -> "; minimize f" + i + ": x[" + i + "] - sum(x[i] for i in I) / 25 + y")
            .collect(Collectors.joining());
    Problem problem =
        Searches.model(
            "model M; set I = 1..25; var x[I] >= 0 <= 1; var z[I] >= 0 <= 1; let y = sum(z[i] for i in I) / 25"
                + objectives);
    double[][] points =
        Searches.points(Searches.solve(problem, "hype", 0, 1, "generations=100", "decode=direct"));
    // The mean of all objectives is y, which starts near 0.5 and is 0 on the front.
    double mean = Arrays.stream(points).flatMapToDouble(Arrays::stream).average().orElseThrow();
    assertTrue(mean < 0.15, () -> "y is " + mean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"average", "maximum", "omit"})
  void sibeaSeesThroughRepeatedObjectives(String reduction) {
    Problem problem =
        Searches.model(
            "model M; var x >= 0 <= 1; var y >= 0 <= 1; minimize a: x + y; minimize a2: 1000 * (x + y); "
                + "minimize b: 1 - x + y; maximize b2: x - y");
    double[][] points =
        Searches.points(
            Searches.solve(
                problem,
                "sibea",
                0,
                1,
                "keep=2",
                "population=11",
                "generations=80",
                "reduction=" + reduction));
    double[][] pairs =
        Arrays.stream(points).map(p -> new double[] {p[0], p[2]}).toArray(double[][]::new);
    // Eleven even points on the line a + b = 1 cover 0.45 of the unit square.
    assertEquals(0.45, Hypervolume.of(pairs, new double[] {1, 1}), 0.015);
  }

  @Test
  void givenReferencesConcentrateTheFrontInTheUsersSigns() {
    Problem problem = Searches.model("model M; var x >= 0 <= 1; minimize a: x; maximize b: x");
    for (String fitness : List.of("fitness=exact", "fitness=sampled")) {
      double[][] points =
          Searches.points(
              Searches.solve(
                  problem, "hype", 0, 1, "population=10", "reference=0.2,0.1; 0.9,0.8", fitness));
      assertEquals(5, Arrays.stream(points).filter(p -> p[0] > 0.1 && p[0] < 0.2).count());
      assertEquals(5, Arrays.stream(points).filter(p -> p[0] > 0.8 && p[0] < 0.9).count());
    }
    assertEquals(
        1,
        Searches.solve(problem, "hype", 0, 1, "reference=-1", "generations=2").warnings().size());
    assertThrows(
        InputException.class, () -> Searches.solve(problem, "hype", 0, 1, "reference=1,2,3"));
  }

  @Test
  void watchingChangesNothingAndStopKeepsTheFront() {
    Problem problem = Searches.model("benchmark B; problem DTLZ2 { objectives 5, variables 12 }");
    List<Generation> seen = new ArrayList<>();
    RunListener watcher =
        new RunListener() {
          @Override
          public void generation(Supplier<Generation> generation) {
            seen.add(generation.get());
          }
        };
    RunSettings stopping =
        new RunSettings("", Map.of("generations", "40"), Limits.NONE, () -> seen.size() >= 20);
    Result stopped = ActiveRun.solve(problem, "hype", stopping, watcher);
    assertEquals(
        Searches.solve(problem, "hype", 0, 1, "generations=20").solutions(), stopped.solutions());
    assertTrue(stopped.notes().contains("The run was stopped."));
    assertEquals(stopped.solutions().size(), seen.get(20).front().size());
    assertTrue(seen.get(20).hypervolume() > seen.get(0).hypervolume());
  }

  private static double distance(Problem problem, String method, String... options) {
    String[] all =
        Stream.concat(Stream.of("generations=100"), Stream.of(options)).toArray(String[]::new);
    return Arrays.stream(Searches.points(Searches.solve(problem, method, 0, 1, all)))
        .mapToDouble(p -> Math.sqrt(Arrays.stream(p).map(x -> x * x).sum()) - 1)
        .average()
        .orElseThrow();
  }

  private static Set<Map<String, Double>> objectives(Result result) {
    return result.solutions().stream().map(Solution::objectives).collect(Collectors.toSet());
  }
}
