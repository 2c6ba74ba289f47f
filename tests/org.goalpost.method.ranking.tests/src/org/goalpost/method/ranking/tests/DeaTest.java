package org.goalpost.method.ranking.tests;

import static org.goalpost.core.result.Cells.number;
import static org.goalpost.method.ranking.tests.Choices.assertSays;
import static org.goalpost.method.ranking.tests.Choices.choice;
import static org.goalpost.method.ranking.tests.Choices.ranking;
import static org.goalpost.method.ranking.tests.Choices.rows;
import static org.goalpost.method.ranking.tests.Choices.run;
import static org.goalpost.method.ranking.tests.Choices.solve;
import static org.goalpost.method.ranking.tests.Choices.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Result;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeaTest {
  @ParameterizedTest
  @CsvSource({
    "hospitals12.csv, hospitals12.csv, 5, constant, input, 5e-4",
    "fls11.csv, fls11.csv, 4, constant, input, 5e-10",
    "fls11.csv, fls11.csv, 5, constant, output, 5e-10",
    "fls11.csv, fls11.csv, 6, variable, input, 5e-10",
    "fls11.csv, fls11.csv, 7, variable, output, 5e-10",
    "charnes1981.csv, charnes1981_output_efficiency.csv, 0, variable, output, 1e-12",
    "charnes1981.csv, charnes1981_output_efficiency.csv, 1, constant, output, 1e-12"
  })
  void publishedScoresHold(
      String data, String answers, int column, String returns, String orientation, double digits)
      throws IOException {
    String criteria =
        switch (data) {
          case "fls11.csv" -> "; input x1, x2; output y";
          case "hospitals12.csv" -> "; input doctors, nurses; output outpatients, inpatients";
          default -> "; input x1, x2, x3, x4, x5; output y1, y2, y3";
        };
    Problem problem = choice("alternatives", SharedData.path("dea/" + data), criteria);
    var scores =
        ranking(solve(problem, "dea", "returns=" + returns, "orientation=" + orientation), 1);
    List<String> lines = Files.readAllLines(SharedData.path("dea/" + answers));
    assertEquals(lines.size() - 1, scores.size());
    for (int unit = 1; unit < lines.size(); unit++) {
      double published = Double.parseDouble(lines.get(unit).split(",", -1)[column]);
      assertEquals(published, scores.get("" + unit), digits, "unit " + unit);
    }
  }

  @Test
  void slackIsNamedWhereTheScoreHidesIt() {
    Result result =
        solve(
            choice(
                "input c0, c1; output c2"
                    + rows(new double[][] {{2, 4, 1}, {4, 2, 1}, {7, 2, 1}, {6, 6, 1}})),
            "dea");
    assertEquals(Map.of("r0", 1.0, "r1", 1.0, "r2", 1.0, "r3", 4.0), ranking(result, 2));
    assertSays(result.warnings(), "not efficient: r2");
    List<Object> target = table(result, "targets").get(0);
    assertEquals(List.of("r2", "c0"), target.subList(0, 2));
    assertEquals(4, number(target, 3), 1e-12);
    assertEquals(3, number(target, 4), 1e-12);
  }

  @Test
  void negativeValuesAndIdleUnitsAreRefused() {
    for (double[] bad : new double[][] {{-1, 1}, {0, 1}, {1, 0}}) {
      Problem problem = choice("input c0; output c1" + rows(new double[][] {{1, 1}, bad}));
      String message = assertThrows(InputException.class, () -> solve(problem, "dea")).getMessage();
      assertTrue(message.contains("'r1'"), message);
    }
  }

  @Test
  void scoresAndSlacksEqualThoseOfFullPrograms() {
    for (int seed = 0; seed < 12; seed++) {
      compare(seed, true);
    }
  }

  @Test
  @Tag("slow")
  void manyTablesHaveTargetsThatTheirPeersReach() {
    for (int seed = 12; seed < 1200; seed++) {
      compare(seed, seed < 100);
    }
  }

  /** A third of the tables are full of ties and zeros, and a third span six powers of ten. */
  private static void compare(int seed, boolean withSolver) {
    Random random = new Random(seed);
    int inputs = 1 + random.nextInt(3);
    double[][] data =
        new double[2 + random.nextInt(withSolver ? 14 : 60)][inputs + 1 + random.nextInt(3)];
    for (double[] unit : data) {
      double size = Math.pow(10, 4 * random.nextDouble());
      Arrays.setAll(
          unit,
          k ->
              switch (seed % 3) {
                case 0 -> random.nextInt(3);
                case 1 -> 1 + random.nextInt(100);
                default -> size * Math.pow(10, 2 * random.nextDouble());
              });
      unit[random.nextInt(inputs)] += 1;
      unit[inputs + random.nextInt(unit.length - inputs)] += 1;
    }
    StringJoiner criteria = new StringJoiner("; ");
    IntStream.range(0, data[0].length)
        .forEach(k -> criteria.add((k < inputs ? "input c" : "output c") + k));
    boolean variable = (seed & 1) == 1;
    boolean byInput = (seed & 2) == 0;
    Result result =
        solve(
            choice(criteria + rows(data)),
            "dea",
            variable ? "returns=variable" : "returns=constant",
            byInput ? "orientation=input" : "orientation=output");
    double[][] mixes = new double[data.length][data[0].length];
    for (List<Object> peer : table(result, "peers")) {
      double[] mix = mixes[index(peer, 0)];
      Arrays.setAll(mix, k -> mix[k] + number(peer, 2) * data[index(peer, 1)][k]);
    }
    double[] means = new double[data[0].length];
    Arrays.setAll(
        means, k -> Arrays.stream(data).mapToDouble(unit -> unit[k]).average().orElseThrow());
    double[] slack = new double[data.length];
    for (List<Object> target : table(result, "targets")) {
      double reached = mixes[index(target, 0)][index(target, 1)];
      assertEquals(reached, number(target, 3), 1e-6 * (1 + reached), "seed " + seed);
      slack[index(target, 0)] +=
          number(target, 4) == 0 ? 0 : number(target, 4) / means[index(target, 1)];
    }
    for (int unit = 0; withSolver && unit < data.length; unit++) {
      double[] full = fullProgram(data, means, inputs, unit, variable, byInput);
      assertEquals(full[0], ranking(result, 1).get("r" + unit), 1e-6 * full[0], "seed " + seed);
      assertEquals(full[1], slack[unit], 1e-4 * (1 + full[1]), "slack, seed " + seed);
    }
  }

  /** The score, and the largest sum of slacks in shares of the means. */
  private static double[] fullProgram(
      double[][] data, double[] means, int inputs, int unit, boolean variable, boolean byInput) {
    Problem.Builder program = Problem.builder("full");
    Linear.Builder shares = new Linear.Builder();
    for (int i = 0; i < data.length; i++) {
      shares.add(program.variable(Variable.real("share" + i, 0, Double.POSITIVE_INFINITY)), 1);
    }
    int factor = program.variable(Variable.real("factor", 0, Double.POSITIVE_INFINITY));
    if (variable) {
      program.constraint(Constraint.exactly("mix", shares.build(), 1));
    }
    Linear.Builder slacks = new Linear.Builder();
    for (int k = 0; k < means.length; k++) {
      Linear.Builder row = new Linear.Builder();
      for (int i = 0; i < data.length; i++) {
        row.add(i, data[i][k]);
      }
      row.add((k < inputs) == byInput ? Linear.of(factor) : Linear.constant(1), -data[unit][k]);
      Linear slack = row.build().times(k < inputs ? -1 : 1);
      program.constraint(Constraint.atLeast("row" + k, slack, 0));
      slacks.add(slack, means[k] > 0 ? 1 / means[k] : 0);
    }
    Linear sum = slacks.build();
    double[] point =
        run(program.build())
            .optimizer()
            .minimize(
                Subproblem.minimizing(Linear.of(factor).times(byInput ? 1 : -1)),
                List.of(sum.times(-1)))
            .point();
    return new double[] {point[factor], sum.value(point)};
  }

  private static int index(List<Object> row, int column) {
    return Integer.parseInt(((String) row.get(column)).substring(1));
  }
}
