package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Outlook;
import org.goalpost.language.source.TwoStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws are read from the bounds of variables that exist in each scenario. */
class DistributionsTest {
  private static final int MANY = 10_000;

  /** The mean, the standard deviation and one value of the distribution function, by textbook. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(100, 20)                  | 100 | 20       | 120 | 0.841345
          lognormal(100, 50)               | 100 | 50       | 89.442719 | 0.5
          uniform(10, 22)                  | 16  | 3.464102 | 13  | 0.25
          triangular(0, 3, 12)             | 5   | 2.549510 | 6   | 0.666667
          triangular(0, 3, 12)             | 5   | 2.549510 | 1.5 | 0.0625
          poisson(4)                       | 4   | 2        | 2   | 0.238103
          poisson(10000)                   | 10000 | 100    | 10100 | 0.842549
          discrete([10: 0.2, 5: 0, 20: 0.8]) | 18 | 4       | 10  | 0.2
          discrete([1, 2, 6])              | 3   | 2.160247 | 2   | 0.666667
          """)
  void drawsFollowTheirLaw(String law, double mean, double stdev, double limit, double below) {
    String model = "param d = " + law + "; var y per scenario <= d; sample " + MANY;
    double[] draws = bounds(Models.compile(model), "y");
    double found = Arrays.stream(draws).average().orElseThrow();
    double squares = Arrays.stream(draws).map(x -> (x - found) * (x - found)).sum();
    assertEquals(mean, found, 4 * stdev / Math.sqrt(MANY));
    assertEquals(stdev, Math.sqrt(squares / MANY), 0.05 * stdev);
    assertEquals(below, Arrays.stream(draws).filter(x -> x <= limit).count() / (double) MANY, 0.02);
    assertEquals(mean, bounds(compile(model, new Outlook.Average()), "y")[0], 1e-9);
  }

  @Test
  void eachEntryHasItsOwnDrawAndAParamSharesOne() {
    Problem problem =
        Models.compile(
            "set S = {a, b}; param own[S] = normal(0, 1); param market = normal(0, 1); sample 4000"
                + "; var p per scenario <= own[a]; var q per scenario <= own[b]"
                + "; var r per scenario <= market + own[a]; var s per scenario <= market + own[b]");
    assertEquals(0, meanProduct(bounds(problem, "p"), bounds(problem, "q")), 0.07);
    assertEquals(1, meanProduct(bounds(problem, "r"), bounds(problem, "s")), 0.15);
  }

  @Test
  void factorsAreDrawnByTheirProbabilitiesAndIndependently() {
    Problem problem =
        Models.compile(
            "scenarios e { up 0.3, never 0, down 0.7 }; scenarios f { up 0.3, down 0.7 }"
                + "; var p per scenario <= [1, 99, 0] by e; var q per scenario <= [1, 0] by f"
                + "; sample 10000");
    assertEquals(0.3, meanProduct(bounds(problem, "p"), bounds(problem, "p")), 0.02);
    assertEquals(0.09, meanProduct(bounds(problem, "p"), bounds(problem, "q")), 0.012);
  }

  @Test
  void drawsDependOnTheSeedAndNotOnOrderSizeOrOtherStatements() {
    String rest = "; var y[s in S] per scenario <= d[s] + [0, 100] by e";
    String one = "set S = {a, b}; scenarios e { u, v }; param d[S] = normal(0, 1)" + rest;
    String other =
        "scenarios new { k, l }; param first = uniform(0, 1); param d[S] = 1 * normal(0, 1)"
            + "; set S = {c, b, a}; scenarios e { u, v }"
            + rest;
    double[] draws = bounds(Models.compile(one + "; sample 30"), "y[a");
    double[] longer = bounds(Models.compile("sample 50; " + other), "y[a");
    assertArrayEquals(draws, Arrays.copyOf(longer, 30));
    assertArrayEquals(
        new double[] {draws[7], draws[2]},
        bounds(compile(one, new Outlook.Drawn(0, 0, List.of(7, 2))), "y[a"));
    for (Outlook outlook : List.of(new Outlook.Stated(1), new Outlook.Drawn(0, 1, List.of(0, 1)))) {
      double[] fresh = bounds(compile(one + "; sample 30", outlook), "y[a");
      assertTrue(Arrays.stream(fresh).noneMatch(x -> Arrays.stream(draws).anyMatch(y -> x == y)));
    }
  }

  @Test
  void theAverageHasEachValueAtItsMean() {
    Problem problem =
        compile(
            "scenarios e { dry 0.75, wet 0.25 }; scenarios f { low, high }; var x"
                + "; param table[e] = [4, 8]; param price = [2, 6] by e"
                + "; param orders = [[0, 40], [100, 200]] by e by f"
                + "; constraint product: x <= price * table[e]"
                + "; constraint nested: x <= orders + normal"
                + "; param normal = triangular(0, 0, [3, 15] by e)"
                + "; constraint chosen: if(e == wet, x, 0) <= 1",
            new Outlook.Average());
    assertEquals(
        List.of("product: ..15 of 1 x", "nested: ..54.5 of 1 x", "chosen: ..1 of 0.25 x"),
        Models.rows(problem));
  }

  @Test
  void tooManyScenariosAreRefusedWithTheWayToSample() {
    String factors =
        IntStream.range(0, 20)
            .mapToObj(i -> "scenarios e" + i + " { a, b }")
            .collect(Collectors.joining("; "));
    String advice = Models.errors("model M; " + factors).get(0).advice();
    assertTrue(advice.contains("1,048,576") && advice.contains("--sample 100"), advice);
    var changes = new Changes(Map.of(Sampling.SIZE, "100"), List.of());
    assertTrue(Models.parse("model M; " + factors).compile(changes).isSample());
    String wide = "model M; " + factors.substring(0, factors.indexOf("; scenarios e12"));
    advice = Models.errors(wide + "; var x[1..100000] per scenario").get(0).advice();
    assertTrue(advice.contains("4,096") && advice.contains("--sample 100"), advice);
  }

  @Test
  void aDistributionWithoutASampleIsRefusedButOnlyDoubtedInAnEditor() {
    String model = "model M; param d = normal(1, 1); var x >= 0; minimize c: mean(d * x)";
    assertTrue(Models.errors(model).get(0).advice().contains("'sample 100'"));
    List<Finding> findings = Models.parse(model).analyze().findings();
    assertEquals(List.of(false), findings.stream().map(Finding::isError).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          param d = normal(1, -2)              | normal(1, -2) needs a standard deviation of 0
          param d = lognormal(0, 2)            | needs a mean above 0
          param d = uniform(3, 2)              | needs its arguments in rising order
          param d = triangular(1, 5, 4)        | needs its arguments in rising order
          param d = poisson(-1)                | needs a mean from 0
          param d = discrete([1: 0.5, 2: 0.6]) | that sum to 1
          param d = discrete([1: 0.5, 2])      | all with a probability or none
          param d = discrete(3)                | takes a list of values
          param d = normal(1)                  | cannot take 1 argument
          param d = normal(1e308, 1e308) * 9   | too large
          var x; constraint c: x <= poisson(2) | needs a name
          param d = mean(poisson(2))           | needs a name
          var x; param d = normal(x, 1)        | depends on variables
          var x <= uniform(1, 2)               | decided before the scenario is known
          sample 5                             | already has a 'sample'
          """)
  void mistakesAreNamed(String statements, String cause) {
    List<Diagnostic> errors = Models.errors("model M; sample 9; " + statements);
    assertTrue(errors.get(0).cause().contains(cause), errors.toString());
  }

  @ParameterizedTest
  @CsvSource({"1", "2.5", "1e9", "-3", "d", "9 { check 1 }", "9 { confidence 95 }"})
  void aSampleMustMakeSense(String terms) {
    assertFalse(Models.errors("model M; param d = poisson(9); sample " + terms).isEmpty());
  }

  @Test
  void aRunCanChangeTheTermsOfTheSample() {
    var model = Models.parse("model M; param n = 200; sample n { replications 5, confidence 0.9 }");
    assertEquals(new Sampling(200, 5, 2000, 0.9), model.compileTwoStage(Changes.NONE).sampling());
    var changes = new Changes(Map.of("n", "30", Sampling.REPLICATIONS, "0"), List.of());
    assertEquals(new Sampling(30, 0, 1000, 0.9), model.compileTwoStage(changes).sampling());
  }

  @Test
  void onlySumsOfMeanDownsideAndCvarAreAverages() {
    String model =
        """
        model M; sample 5; param d = normal(9, 1); param mu = mean(d); var x; let loss = d * x
        let tail = cvar(loss, 0.5)
        minimize a: x + 2 * mean(loss) - (-tail) / 3
        minimize b: sum(downside(loss, k) for k in 1..2) + a
        minimize c: worst(loss)
        minimize e: downside(loss, mean(loss))
        minimize f: mean(abs(x - mu))
        minimize g: x * cvar(d, 0.5)
        minimize h: x / mean(d)
        minimize i: abs(mean(loss))
        minimize j: variance(loss)
        """;
    TwoStage alone = Models.parse(model).compileTwoStage(Changes.NONE);
    assertEquals(Set.of("a", "b"), alone.averages());
    assertTrue(alone.separable());
    for (String rule : List.of("a <= 3", "x >= mu", "loss <= 2 * mu")) {
      var changes = new Changes(Map.of(), List.of(rule, "loss <= 5"));
      TwoStage ruled = Models.parse(model).compileTwoStage(changes);
      assertFalse(ruled.separable(), rule);
      assertTrue(ruled.pooledRules().stream().allMatch(row -> row.name().startsWith(rule)));
    }
    assertFalse(Models.parse(model + "var z <= mu").compileTwoStage(Changes.NONE).separable());
  }

  private static Problem compile(String statements, Outlook outlook) {
    return Models.parse("model M; " + statements).compile(Changes.NONE.with(outlook));
  }

  private static double[] bounds(Problem problem, String start) {
    return problem.variables().stream()
        .filter(variable -> variable.name().startsWith(start))
        .mapToDouble(Variable::upper)
        .toArray();
  }

  private static double meanProduct(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).average().orElseThrow();
  }
}
