package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
  @Test
  void variablesTakeTheirBoundsAndTodaysValues() {
    Problem problem =
        Models.compile(
            "set S = {a, \"b, c\"}; param q[S] = [4, 5]; var x[S] >= 0 <= q current [1, 2]; "
                + "var n integer >= -1 <= 10; var y[s in S if s != a] binary; var z");
    assertEquals(
        List.of(
            "x[a]: 0..4",
            "x[\"b, c\"]: 0..5",
            "n: -1..10 whole",
            "y[\"b, c\"]: 0..1 whole",
            "z: .."),
        Models.variables(problem));
    assertEquals(Map.of(0, 1.0, 1, 2.0), problem.current());
    assertEquals(Map.of("[a]", 4.0, "[\"b, c\"]", 5.0), problem.parameter("q").orElseThrow());
  }

  @Test
  void constraintsMoveVariablesLeftAndNumbersRight() {
    Problem problem =
        Models.compile(
            "var x; var y; constraint a: 2 * x + 1 <= y + 5; constraint b: 3 >= x - x + y; "
                + "constraint c: x = y; constraint d: 9 >= x + 1 >= 2; constraint e: 1 <= 2");
    assertEquals(
        List.of(
            "a: ..4 of 2 x + -1 y", "b: -3.. of -1 y", "c: 0..0 of 1 x + -1 y", "d: 1..8 of 1 x"),
        Models.rows(problem));
  }

  @Test
  void statementsComeInAnyOrderAndObjectivesHaveNames() {
    Problem problem =
        Models.compile(
            "constraint cap: gain <= top; minimize loss: -gain; maximize gain: sum(w[i] for i in I); "
                + "let w[i in I] = i * x[i]; var x[I]; set I = 1..n; param n = top - 8; param top = 10");
    assertEquals(List.of("cap: ..10 of 1 x[1] + 2 x[2]"), Models.rows(problem));
    assertEquals(
        List.of("loss", "gain"), problem.objectives().stream().map(Objective::name).toList());
    assertEquals(new SourceLocation("model.goal", 2, 1), problem.constraints().get(0).location());
  }

  @Test
  void entriesThatAreLeftOutCountAsZeroInASum() {
    Problem problem =
        Models.compile(
            "set I = 1..3; var x[i in I, j in i + 1..3]; constraint c[j in 2..3]: sum(x[i, j] for i in I) <= j");
    assertEquals(
        List.of("c[2]: ..2 of 1 x[1,2]", "c[3]: ..3 of 1 x[1,3] + 1 x[2,3]"), Models.rows(problem));
  }

  @Test
  void goalsKeepEachSidesWeightAndTolerance() {
    List<Goal> goals =
        Models.compile(
                "set S = {a, b}; param w[S] = [2, 3]; var x; var y; "
                    + "goal g[s in S]: x + 1 >= [5, 6] weight w priority 2 tolerance 4; "
                    + "goal h: x == y weight 2 below, 7 above tolerance 1 above")
            .goals();
    Goal second = goals.get(1);
    assertEquals(
        List.of("g[b]", 6.0, 2), List.of(second.name(), second.target(), second.priority()));
    assertEquals(
        List.of(new Goal.Side(true, 3, 4), Goal.Side.FREE), List.of(second.under(), second.over()));
    assertEquals(2, second.deviation(new double[] {3, 0}));
    Goal third = goals.get(2);
    assertEquals(
        List.of(Goal.Side.weighing(2), new Goal.Side(true, 7, 1)),
        List.of(third.under(), third.over()));
    assertEquals(5, third.deviation(new double[] {3, 8}));
  }

  @Test
  void aConstraintHoldsInEveryScenarioThatCanHappen() {
    Problem problem =
        Models.compile(
            "scenarios wind { low 0.25, none 0, high 0.75 }; scenarios sun { low, high }; "
                + "var buy; var sell per scenario <= [1, 2] by sun; constraint c: sell <= buy * [3, 4, 5] by wind");
    assertEquals(
        List.of(
            "c[wind low,sun low]: ..0 of -3 buy + 1 sell[wind low,sun low]",
            "c[wind low,sun high]: ..0 of -3 buy + 1 sell[wind low,sun high]",
            "c[wind high,sun low]: ..0 of -5 buy + 1 sell[wind high,sun low]",
            "c[wind high,sun high]: ..0 of -5 buy + 1 sell[wind high,sun high]"),
        Models.rows(problem));
    assertEquals("sell[wind low,sun high]: ..2", Models.variables(problem).get(2));
  }

  @Test
  void oneRiskFunctionWrittenTwiceIsFormulatedOnce() {
    Problem problem =
        Models.compile(
            "scenarios e { a, b }; var x per scenario; minimize v: variance(x); constraint c: variance(x) <= 0");
    assertSame(problem.objectives().get(0).expression(), problem.constraints().get(0).expression());
  }

  @Test
  void aRunChangesParamsAndAddsConstraints() {
    ParsedModel model =
        Models.parse(
            "model M; set S = {a, b}; param p = 1; param q[S] = [p, 2]; var x[S]; constraint c[s in S]: x[s] <= q[s]");
    Changes changes =
        new Changes(
            Map.of("p", "2 * 4", "q[b]", "-1"), List.of("x[a] >= p", "each[s in S]: x[s] >= 0"));
    assertEquals(
        List.of(
            "c[a]: ..8 of 1 x[a]",
            "c[b]: ..-1 of 1 x[b]",
            "x[a] >= p: 8.. of 1 x[a]",
            "each[a]: 0.. of 1 x[a]",
            "each[b]: 0.. of 1 x[b]"),
        Models.rows(model.compile(changes)));
    assertEquals(
        List.of("c[a]: ..1 of 1 x[a]", "c[b]: ..2 of 1 x[b]"), Models.rows(model.compile()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          budgte | 1   | x >= 0     | --set budgte:1:1: the model has no param 'budgte'
          budget | abc | x >= 0     | --set budget:1:1: unknown name 'abc'
          budget | ``  | x >= 0     | --set budget:1:1: expected a value
          budget | 1   | x + y <= 1 | --where:1:5: unknown name 'y'
          budget | 1   | c: x <=    | --where:1:6: expected a value after '<='
          budget | 1   | x          | --where:1:1: a constraint is one comparison with '<=', '>=' or '=='
          """)
  void aFaultyChangeIsBlamedAndNotTheFile(
      String param, String value, String where, String message) {
    ParsedModel model = Models.parse("model M; param budget = 1; var x");
    var refusal =
        assertThrows(
            InputException.class,
            () -> model.compile(new Changes(Map.of(param, value), List.of(where))));
    assertEquals(message, refusal.getMessage().lines().findFirst().orElseThrow());
  }

  @Test
  void examplesAndTemplatesCompileWithoutWarnings() {
    assertTrue(Models.samples().size() >= 6);
    for (ModelText sample : Models.samples()) {
      assertEquals(List.of(), ParsedModel.of(sample).compile().warnings(), sample.file());
    }
  }
}
