package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.testing.Glpsol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final List<String> HOSTILE =
      List.of(
          "x[a b]",
          "x[a_b]",
          "x(a_b)",
          "x[a_b]",
          "",
          "1st",
          ".5",
          "e12",
          "e",
          "inf",
          "End",
          "st",
          "free",
          "bin",
          "ENDATA",
          "RHS",
          "BND",
          "'MARKER'",
          "$x",
          "*x",
          "\\x",
          "a: b",
          "a + 2 b",
          "x\nEnd\n",
          "x\r* y\u2028",
          "x >= 99",
          "Zürich",
          "東京",
          "大阪",
          "constant",
          "y".repeat(900),
          "y".repeat(901));

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Problem.Builder model = Problem.builder("a\nmodel");

  @Test
  void writesWhatAPersonWould() throws IOException {
    assertEquals(
        """
        \\ Model m, written by Goalpost
        Maximize
         profit: 3 bread + 2.5 cake - oven + 10 constant
        Subject To
         flour: 2 bread + cake <= 14.5
         mix_lower: bread - cake >= -2
         mix_upper: bread - cake <= 3
         heat: cake - 100 oven <= 0
        Bounds
         1 <= bread <= 6
         constant = 1
        General
         cake
        Binary
         oven
        End
        """,
        Fixtures.write("lp", Fixtures.read("lp", Fixtures.LP), warnings));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void keepsHostileNamesApartAndInert(String format) throws Exception {
    Linear.Builder cost = new Linear.Builder();
    for (String name : HOSTILE) {
      int j = model.variable(Variable.whole(name, -5, 1000));
      model.constraint(Constraint.atLeast(name, Linear.of(j), j + 0.5));
      cost.add(j, 1);
    }
    Problem problem = model.objective(Objective.minimize("End", cost.build())).build();
    Problem again = Fixtures.read(format, Fixtures.write(format, problem, warnings));
    assertEquals(HOSTILE.size(), again.variables().size());
    assertEquals(HOSTILE.size(), again.constraints().size());
    assertBothRead(format, problem, HOSTILE.size() * (HOSTILE.size() + 1) / 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void keepsTheOptimumOfRandomProblems(String format) throws Exception {
    Random random = new Random(1);
    int solved = 0;
    while (solved < 25) {
      Problem problem = randomProblem(random);
      Outcome outcome = Fixtures.solve(problem, "highs");
      if (outcome.isOptimal()) {
        solved++;
        double sign = format.equals("lp") ? problem.objectives().get(0).sense().sign() : 1;
        assertBothRead(format, problem, sign * outcome.value());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void writesGoalsAsPriorities(String format) throws Exception {
    Linear x = Linear.of(model.variable(Variable.real("x", 0, 6)));
    Goal.Side one = Goal.Side.weighing(1);
    model.goal(new Goal("later", x, 0, Goal.Side.FREE, one, 2, SourceLocation.NONE));
    model.goal(new Goal("near", x, 5, one, one, 1, SourceLocation.NONE));
    model.goal(
        new Goal("high", x, 10, new Goal.Side(true, 8, 4), Goal.Side.FREE, 1, SourceLocation.NONE));
    // The tolerance forces x = 6, which is 1 over one target and 8 * 4 / 4 under the other.
    assertBothRead(format, model.build(), 9);
    assertTrue(warnings.get(0).cause().contains("priority1"), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void writesAProblemWithNothingInIt(String format) throws Exception {
    assertBothRead(format, model.build(), 0);
  }

  @Test
  void keepsAllObjectivesForAMopFile() throws IOException {
    Linear x = Linear.of(model.variable(Variable.real("x", 0, 6)));
    model.objective(Objective.minimize("cost", x)).objective(Objective.maximize("gain", x));
    Problem again = Fixtures.read("mop", Fixtures.write("mps", model.build(), warnings));
    assertEquals(
        List.of("MINIMIZE cost: 1 x", "MINIMIZE gain: -1 x"),
        Fixtures.describe(again).subList(0, 2));
    assertEquals("an MPS file minimises, so gain has the opposite sign", warnings.get(0).cause());
  }

  @Test
  void refusesAVarianceOnlyIfItWouldBeWritten() throws IOException {
    Linear x = Linear.of(model.variable(Variable.real("x", 0, 6)));
    Uncertain loss = new Uncertain(List.of(x, x.times(2)), new double[] {0.5, 0.5});
    model.objective(Objective.minimize("cost", x));
    Problem problem = model.objective(Objective.minimize("risk", loss.variance())).build();
    assertTrue(Fixtures.write("lp", problem, warnings).contains("cost: x"));
    assertThrows(InputException.class, () -> Fixtures.write("mps", problem, warnings));
  }

  private static Problem randomProblem(Random random) {
    double[] lowers = {NEGATIVE_INFINITY, -7.5, -3, 0, 0, 1};
    double[] uppers = {POSITIVE_INFINITY, -1, 1, 1, 4.5, 1e6};
    Problem.Builder problem = Problem.builder("random");
    for (int j = 0; j < 5; j++) {
      double lower = lowers[random.nextInt(6)];
      double upper = uppers[random.nextInt(6)];
      problem.variable(
          new Variable("x[" + j + "]", random.nextBoolean(), lower, upper, SourceLocation.NONE));
    }
    for (int i = 0; i < 3; i++) {
      double lower = lowers[random.nextInt(6)];
      double upper = uppers[random.nextInt(6)];
      problem.constraint(new Constraint("c" + i, sum(random), lower, upper, SourceLocation.NONE));
    }
    problem.constraint(Constraint.atMost("size", Expressions.abs(sum(random)), 20));
    Uncertain loss = new Uncertain(List.of(sum(random), sum(random)), new double[] {0.3, 0.7});
    return problem
        .objective(
            random.nextBoolean()
                ? Objective.minimize("tail", loss.cvar(0.5))
                : Objective.maximize("least", loss.worst().times(-1).plus(2.5)))
        .build();
  }

  private static Linear sum(Random random) {
    return Linear.dense(random.ints(4, -3, 4).mapToDouble(k -> k / 2.0).toArray())
        .plus(random.nextInt(3));
  }

  /** Both Goalpost and glpsol find this value in the file. */
  private void assertBothRead(String format, Problem problem, double expected) throws Exception {
    String text = Fixtures.write(format, problem, warnings);
    Problem again = Fixtures.read(format, text);
    double tolerance = 1e-6 * (1 + Math.abs(expected));
    double sign = again.objectives().get(0).sense().sign();
    assertEquals(expected, sign * Fixtures.solve(again, "highs").value(), tolerance, text);
    assertEquals(expected, glpsol(format, text), tolerance, text);
  }

  private double glpsol(String format, String text) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("m." + format), text);
    Path solution = folder.resolve("solution");
    String flag = format.equals("lp") ? "--lp" : "--freemps";
    String log = Glpsol.run(flag, file, "--tmlim", 60, "-w", solution);
    assertTrue(log.contains("OPTIMAL") && !log.contains("warning"), log + text);
    String status =
        Files.readAllLines(solution).stream().filter(l -> l.startsWith("s ")).findFirst().get();
    return Double.parseDouble(status.substring(status.lastIndexOf(' ') + 1));
  }
}
