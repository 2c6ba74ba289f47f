package org.goalpost.domain.treatment;

import static org.goalpost.domain.treatment.Plans.best;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Vector;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two dwells share a total time, so the best coverage can be found by trying every split. */
class CoverageTest {
  private static final String MODEL =
      """
      treatment Pair
      source "GammaMed Plus" { strength 40700 U }
      prescription 7 Gy
      channel A in mm { dwell (0, 0, 9), dwell (3, 0, -6) }
      target T in mm { ellipsoid (1, 0, 0) radii (12, 10, 20), samples %d }
      constraint budget: totalTime <= %d
      maximize covered: coverage(T)
      """;

  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void fewPointsAreSolvedExactly(String solver) {
    Problem problem = Plans.compile(MODEL.formatted(25, 40));
    Outcome outcome = best(problem, solver);
    assertEquals(Status.OPTIMAL, outcome.status());
    assertEquals(bruteForce(problem, 40), -outcome.value(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"50, 40", "150, 25", "300, 50", "300, 90"})
  void manyPointsAreSolvedExactlyToo(int samples, int budget) {
    Problem problem = Plans.compile(MODEL.formatted(samples, budget));
    Outcome outcome = best(problem, "");
    assertEquals(Status.OPTIMAL, outcome.status());
    assertEquals(bruteForce(problem, budget), -outcome.value(), 1e-9);
    assertEquals(covered(rates(problem), outcome.point()), -outcome.value(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.005, 0.01, 0.02})
  void aSearchThatIsCutShortHasATrueValueAndATrueBoundAndRepeats(double work) {
    Problem problem = Plans.compile(MODEL.formatted(300, 50) + "search " + work + " s");
    Outcome outcome = best(problem, "");
    assertEquals(Status.FEASIBLE, outcome.status());
    assertTrue(-outcome.bound() >= bruteForce(problem, 50), "" + outcome.bound());
    assertEquals(covered(rates(problem), outcome.point()), -outcome.value(), 1e-9);
    assertArrayEquals(outcome.point(), best(problem, "").point());
  }

  /** The solver takes each step then. One dwell alone is best on the whole budget. */
  @ParameterizedTest
  @ValueSource(ints = {30, 100})
  void aModelMayHaveIntegersOfItsOwn(int samples) {
    String either =
        """
        var first binary
        constraint one: time[A, 1] <= 50 * first
        constraint other: time[A, 2] <= 50 * (1 - first)
        """;
    Problem problem = Plans.compile(MODEL.formatted(samples, 50) + either);
    Outcome outcome = best(problem, "");
    double most =
        Math.max(
            covered(rates(problem), new double[] {50, 0}),
            covered(rates(problem), new double[] {0, 50}));
    assertEquals(most, -outcome.value(), 1e-9);
    assertTrue(-outcome.bound() >= most - 1e-9);
  }

  @Test
  void aRuleOnCoverageIsKeptAndAnImpossibleOneIsProvedSo() {
    String least = MODEL.replace("maximize covered: coverage(T)", "minimize t: totalTime\n");
    String rule = "constraint enough: coverage(T) >= 0.9";
    Problem problem = Plans.compile(least.formatted(200, 500) + rule);
    Outcome outcome = best(problem, "");
    assertTrue(covered(rates(problem), outcome.point()) >= 0.9);
    assertTrue(bruteForce(problem, 0.9999 * outcome.value()) < 0.9);
    assertEquals(
        Status.INFEASIBLE, best(Plans.compile(least.formatted(200, 5) + rule), "").status());
  }

  @Test
  void aLimitOnTheOverdosedShareIsKept() {
    String text = MODEL.formatted(100, 500) + "constraint cool: overdosed(T, 14) <= 0.3";
    Problem problem = Plans.compile(text);
    double[] times = best(problem, "").point();
    double[] halved = Arrays.stream(times).map(time -> time / 2.00001).toArray();
    assertTrue(covered(rates(problem), halved) <= 0.3);
    assertTrue(covered(rates(problem), times) > 0.55, Arrays.toString(times));
  }

  @Test
  void fullCoverageCostsWhatTheLeastDoseDoes() {
    String dwells =
        IntStream.range(0, 60)
            .mapToObj(
                k ->
                    "dwell (%d, %d, %d)"
                        .formatted(k % 3 * 8 - 8, k / 3 % 2 * 8 - 4, k / 6 * 4 - 18))
            .collect(Collectors.joining(", "));
    String text =
        MODEL
            .formatted(900, 500)
            .replace("dwell (0, 0, 9), dwell (3, 0, -6)", dwells)
            .replace("maximize covered: coverage(T)", "minimize t: totalTime");
    Outcome counted = best(Plans.compile(text + "constraint all: coverage(T) >= 1"), "");
    Outcome plain = best(Plans.compile(text + "constraint all: leastDose(T) >= 7"), "");
    assertEquals(Status.OPTIMAL, counted.status());
    assertEquals(plain.value(), counted.value(), 1e-5);
  }

  /** Around a point source, a sphere is covered up to the radius of its farthest sample. */
  @ParameterizedTest
  @CsvSource({"5, true", "1000, false"})
  void samplesThatFlatterAPlanAreNamed(int samples, boolean warned) {
    Problem problem =
        Plans.compile(
            """
            treatment Ball
            source "GammaMed Plus" { strength 40700 U, pointlike }
            prescription 7 Gy
            channel A in mm { dwell (0, 0, 0) }
            target T in mm { ellipsoid (0, 0, 0) radii (10, 10, 10), samples %d }
            constraint all: coverage(T) >= 1
            minimize t: totalTime
            """
                .formatted(samples));
    Result result = Plans.run(problem, "lexicographic");
    double farthest =
        ((Setup.Holder) problem.reporter())
            .setup().structures().get(0).coarse().places().stream()
                .mapToDouble(Vector::length)
                .max()
                .orElseThrow();
    double share = Math.pow(farthest / 10, 3);
    assertEquals(100 * share, Plans.dose(result.solutions().get(0), "T", "V100"), 0.2);
    assertEquals(warned, share < 0.98);
    assertEquals(warned, result.warnings().toString().contains("Give it more samples"));
  }

  private static double[][] rates(Problem problem) {
    Setup setup = ((Setup.Holder) problem.reporter()).setup();
    return setup.implant().matrix(setup.structures().get(0).coarse().places());
  }

  /** The count changes only at the splits where a sample gets exactly the prescription. */
  private static double bruteForce(Problem problem, double budget) {
    double[][] rates = rates(problem);
    return Arrays.stream(rates)
        .mapToDouble(rate -> (7 - rate[1] * budget) / (rate[0] - rate[1]))
        .map(first -> Math.max(0, Math.min(budget, first)))
        .map(first -> covered(rates, new double[] {first, budget - first}))
        .max()
        .orElseThrow();
  }

  private static double covered(double[][] rates, double[] times) {
    double count =
        Arrays.stream(rates).filter(r -> r[0] * times[0] + r[1] * times[1] >= 7 - 1e-6).count();
    return count / rates.length;
  }
}
