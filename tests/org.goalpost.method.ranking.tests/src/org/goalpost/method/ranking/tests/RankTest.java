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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankTest {
  private static final String CRITERIA =
      "criterion c0 { weight %s, aspiration 14 }, c1 { less is better, weight %s }, c2 { weight %s }";

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1})
  void equalsSolvingTheBinaryProgramAgainAndAgain(double lambda) {
    double[][] data = random(new Random((long) (10 * lambda)));
    double[] weights = {2, 1, 0.5};
    Result result = rank(data, weights, lambda);
    Problem.Builder program = Problem.builder("Voces");
    Linear.Builder one = new Linear.Builder();
    for (int i = 0; i < data.length; i++) {
      one.add(program.variable(Variable.binary("X" + i)), 1);
    }
    program.constraint(Constraint.exactly("one", one.build(), 1));
    int largest = program.variable(Variable.real("D", 0, Double.POSITIVE_INFINITY));
    Linear.Builder achievement = new Linear.Builder().add(largest, 1 - lambda);
    for (int j = 0; j < 3; j++) {
      int column = j;
      var all = Arrays.stream(data).mapToDouble(row -> row[column]).summaryStatistics();
      double worst = j == 1 ? all.getMax() : all.getMin();
      double range = (j == 1 ? all.getMin() : all.getMax()) - worst;
      int under = program.variable(Variable.real("n" + j, 0, Double.POSITIVE_INFINITY));
      int over = program.variable(Variable.real("p" + j, 0, Double.POSITIVE_INFINITY));
      Linear.Builder goal = new Linear.Builder().add(under, 1).add(over, -1);
      for (int i = 0; i < data.length; i++) {
        goal.add(i, (data[i][j] - worst) / range);
      }
      program.constraint(
          Constraint.exactly("goal" + j, goal.build(), j == 0 ? (14 - worst) / range : 1));
      program.constraint(
          Constraint.atMost(
              "D" + j, new Linear.Builder().add(under, weights[j]).add(largest, -1).build(), 0));
      achievement.add(under, lambda * weights[j]);
    }
    Subproblem best = Subproblem.minimizing(achievement.build());
    for (List<Object> row : table(result, "ranking")) {
      Outcome outcome = run(program.build()).optimizer().minimize(best);
      int picked =
          IntStream.range(0, data.length)
              .filter(i -> outcome.point()[i] > 0.5)
              .findFirst()
              .orElseThrow();
      assertEquals(outcome.value(), number(row, 1), 1e-7);
      assertEquals(number(row, 2), ranking(result, 2).get("r" + picked));
      program.replaceVariable(picked, Variable.whole("X" + picked, 0, 0));
    }
  }

  @Test
  void theWinnerChangesJustBeyondEachLimitAndNotBefore() {
    int limits = 0;
    for (int seed = 0; seed < 12; seed++) {
      double[][] data = random(new Random(seed));
      double lambda = seed % 3 / 2.0;
      Result result = rank(data, new double[] {2, 1, 0.5}, lambda);
      String winner = result.solutions().get(0).summary().get("pick");
      for (int j = 0; j < 3; j++) {
        List<Object> range = table(result, "weight ranges").get(j);
        for (int side : new int[] {2, 4}) {
          double[] weights = {2, 1, 0.5};
          double limit = range.get(side) instanceof Number ? number(range, side) : 1e4;
          weights[j] = limit + 1e-6 * (weights[j] - limit);
          assertEquals(1, ranking(rank(data, weights, lambda), 2).get(winner), "seed " + seed);
          if (!range.get(side + 1).equals("")) {
            weights[j] = limit + (side - 3) * 1e-6;
            var ranks = ranking(rank(data, weights, lambda), 2);
            assertTrue(ranks.get((String) range.get(side + 1)) < ranks.get(winner), "seed " + seed);
            limits++;
          }
        }
      }
    }
    assertTrue(limits > 12);
  }

  @Test
  void theAllRounderWinsUntilTheSumCountsEnough() {
    // Misses (0, 1) score 1 for any lambda, and (0.6, 0.6) score 0.6 + 0.6 lambda.
    Result result =
        solve(choice("criterion c0, c1" + rows(new double[][] {{10, 0}, {0, 10}, {4, 4}})), "rank");
    List<List<Object>> reigns = table(result, "winner by lambda");
    assertEquals(List.of("r2", "r0, r1"), reigns.stream().map(row -> row.get(2)).toList());
    assertEquals(2 / 3.0, number(reigns.get(0), 1), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank", "dea", "maximin"})
  void mirrorImagesTieAndAConstantColumnDoesNoHarm(String method) {
    Result result =
        solve(choice("criterion c0, c1, c2" + rows(new double[][] {{1, 0, 7}, {0, 1, 7}})), method);
    assertEquals(Map.of("r0", 1.0, "r1", 1.0), ranking(result, 2));
    assertTrue(ranking(result, 1).values().stream().allMatch(Double::isFinite));
    assertSays(method.equals("dea") ? result.notes() : result.warnings(), " tie");
  }

  @Test
  void aConstraintBarsAlternativesAndMovesNoScore() {
    String text = "criterion c0, c1" + rows(new double[][] {{10, 0}, {0, 10}, {4, 4}});
    assertEquals(
        Set.of("r0", "r2"),
        ranking(solve(choice(text + "; constraint least: c0 >= 4"), "rank"), 1).keySet());
    assertEquals(
        0.9,
        ranking(solve(choice(text + "; constraint least: c0 >= 4"), "rank"), 1).get("r2"),
        1e-12);
    assertEquals(
        Status.INFEASIBLE, solve(choice(text + "; constraint least: c0 >= 11"), "rank").status());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void unitsDoNotMatter(double unit) {
    double[][] data = {{0, 10 * unit}, {4, 4 * unit}, {10, 0}};
    Result result = solve(choice("input c0, c1" + rows(data)), "rank", "lambda=0");
    assertEquals(Map.of("r1", 1.0, "r0", 2.0, "r2", 2.0), ranking(result, 2));
  }

  private static double[][] random(Random random) {
    double[][] data = new double[8][];
    Arrays.setAll(data, i -> random.ints(3, 0, 20).asDoubleStream().toArray());
    return data;
  }

  private static Result rank(double[][] data, double[] weights, double lambda) {
    return solve(
        choice(CRITERIA.formatted(weights[0], weights[1], weights[2]) + rows(data)),
        "rank",
        "lambda=" + lambda);
  }
}
