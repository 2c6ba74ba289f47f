package org.goalpost.core.tests;

import static org.goalpost.core.tests.Optimizers.FREE;
import static org.goalpost.core.tests.Optimizers.minimize;
import static org.goalpost.core.tests.Optimizers.over;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.testing.Enumeration;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinearOptimizerTest {
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void unboundedAndInfeasibleAreToldApart(String solver) {
    Problem.Builder problem =
        over(Variable.real("x", 0, FREE), Variable.real("y", 0, FREE))
            .constraint(Constraint.atMost("near", Linear.dense(1, -1), 1));
    assertEquals(Status.UNBOUNDED, minimize(solver, problem, Linear.dense(-1, -1)).status());
    problem.constraint(Constraint.atLeast("far", Linear.dense(1, -1), 2));
    assertEquals(Status.INFEASIBLE, minimize(solver, problem, Linear.dense(-1, -1)).status());
  }

  /** The least of 2x + 3y with x + y >= b and x <= c is 3b - c. */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void multipliersAreRatesInTheUsersUnits(String solver) {
    Problem problem = over(Variable.real("x", 0, FREE), Variable.real("y", 0, FREE)).build();
    Subproblem question =
        Subproblem.minimizing(Linear.dense(2, 3))
            .subjectTo(
                List.of(
                    Constraint.atLeast("b", Linear.dense(1000, 1000), 10_000),
                    Constraint.atMost("c", Linear.dense(1e-3), 4e-3)));
    Outcome outcome = Optimizers.on(solver, problem).minimize(question.withMultipliers());
    assertEquals(26, outcome.value(), 1e-9);
    assertEquals(3e-3, outcome.multipliers().get(0), 1e-12);
    assertEquals(-1e3, outcome.multipliers().get(1), 1e-6);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void aSiteThatIsBarelyOpenShipsNothing(String solver) {
    Problem.Builder problem =
        over(Variable.binary("open"), Variable.real("flow", 1, FREE))
            .constraint(Constraint.atMost("capacity", Linear.dense(-1e9, 1), 0));
    Outcome outcome = minimize(solver, problem, Linear.dense(500, 1));
    assertEquals(Status.OPTIMAL, outcome.status());
    assertArrayEquals(new double[] {1, 1}, outcome.point(), 1e-9);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void oneOverALargeBudgetIsOver(String solver) {
    Problem.Builder problem =
        over(Variable.binary("a"), Variable.binary("b"), Variable.binary("c"))
            .constraint(
                Constraint.atMost("budget", Linear.dense(60_000_001, 40_000_000, 39_999_998), 1e8));
    assertArrayEquals(
        new double[] {1, 0, 1}, minimize(solver, problem, Linear.dense(-10, -6, -5)).point());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void tiesAreBrokenAsEnumerationBreaksThem(String solver) {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      double scale = Math.scalb(1.0, 30 * (seed % 3 - 1));
      Variable digit = Variable.whole("x", -2, 2);
      Problem problem =
          over(digit, digit, digit, digit)
              .constraint(Constraint.atMost("limit", linear(random), random.nextInt(8) - 5))
              .constraint(Constraint.atMost("band", Expressions.abs(linear(random)), 4))
              .build();
      Uncertain loss =
          new Uncertain(
              List.of(linear(random), linear(random), linear(random)),
              new double[] {0.5, 0.25, 0.25});
      List<Expression> levels =
          List.of(
              loss.downside(Linear.constant(-3)).times(scale),
              loss.cvar(0.5),
              Expressions.min(List.of(linear(random), linear(random))).times(-1 / scale));
      Optional<double[]> expected =
          Enumeration.solutions(problem).stream()
              .map(point -> values(levels, point))
              .min(Arrays::compare);
      Outcome outcome =
          Optimizers.on(solver, problem)
              .minimize(Subproblem.minimizing(levels.get(0)), levels.subList(1, 3));
      assertEquals(
          expected.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL,
          outcome.status(),
          "seed " + seed);
      if (expected.isPresent()) {
        assertArrayEquals(expected.get(), values(levels, outcome.point()), "seed " + seed);
      }
    }
  }

  @Test
  void aRunThatIsAlreadyStoppedClaimsNothing() {
    Problem problem = over(Variable.binary("x")).build();
    RunSettings stopped = new RunSettings("", Map.of(), Limits.NONE, () -> true);
    Outcome outcome =
        new ActiveRun(problem, stopped, RunListener.NONE)
            .optimizer()
            .minimize(Subproblem.minimizing(Linear.of(0)));
    assertEquals(Status.STOPPED, outcome.status());
  }

  @Test
  void aSolverThatCannotTakeTheProblemIsRefusedWithTheReason() {
    Problem problem = over(Variable.binary("open")).build();
    InputException refusal =
        assertThrows(InputException.class, () -> Optimizers.on("glop", problem));
    assertEquals(
        "solver glop takes no integer variables, and open is an integer",
        refusal.diagnostics().get(0).cause());
  }

  private static double[] values(List<Expression> levels, double[] point) {
    return levels.stream().mapToDouble(level -> level.value(point) + 0.0).toArray();
  }

  private static Linear linear(Random random) {
    return Linear.dense(random.ints(4, -3, 4).asDoubleStream().toArray());
  }
}
