package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.testing.Enumeration;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IntegerFrontTest {
  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void aLargeFixedCostLosesNoPoint(String solver) {
    Problem problem =
        Fronts.choose(2, Linear.dense(1, 2, 4).plus(1e6), Linear.dense(4, 3, 1).plus(1e6));
    Fronts.assertExactly(
        Set.of(List.of(1e6 + 3, 1e6 + 7), List.of(1e6 + 5, 1e6 + 5), List.of(1e6 + 6, 1e6 + 4)),
        Fronts.solve(problem, solver, 1, Map.of()),
        solver);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void unitsLoseNoPoint(String solver) {
    for (double unit : new double[] {1e-9, 1e9}) {
      Problem problem =
          Fronts.choose(1, Linear.dense(0, 4, 10), Linear.dense(10, 4, 0).times(unit));
      Fronts.assertExactly(
          Enumeration.front(problem), Fronts.solve(problem, solver, 1, Map.of()), "unit " + unit);
    }
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void randomFrontsMatchEnumeration(String solver) {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = random(new Random(seed), 2 + seed % 3);
      Fronts.assertExactly(
          Enumeration.front(problem),
          Fronts.solve(problem, solver, 1 + seed % 2, Map.of()),
          "seed " + seed);
    }
  }

  @Test
  @Tag("slow")
  void manyRandomFrontsMatchEnumeration() {
    for (int seed = 100; seed < 500; seed++) {
      Problem problem = random(new Random(seed), 2 + seed % 4);
      Fronts.assertExactly(
          Enumeration.front(problem),
          Fronts.solve(problem, "", 1 + seed % 3, Map.of()),
          "seed " + seed);
    }
  }

  @Test
  void oneObjectiveMayHaveNoStep() {
    Problem problem =
        Fronts.choose(
            2, Linear.dense(5, 1, 4, 2, 3), Linear.dense(Math.PI, 9.1, Math.E, Math.sqrt(30), 4));
    Fronts.assertExactly(Enumeration.front(problem), Fronts.solve(problem, "", 1, Map.of()), "");
  }

  @Test
  void twoObjectivesMayHaveNoStep() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Problem problem =
          Fronts.choose(
              3,
              Stream.generate(() -> Linear.dense(random.doubles(8, 1, 100).toArray()))
                  .limit(2 + seed % 2)
                  .toArray(Linear[]::new));
      Result result = Fronts.solve(problem, "", 2, Map.of());
      Fronts.assertExactly(Enumeration.front(problem), result, "seed " + seed);
    }
  }

  @Test
  void stoppingKeepsThePointsAndClaimsNoMore() {
    Problem problem =
        Fronts.choose(3, Linear.dense(1, 2, 4, 8, 16, 32), Linear.dense(-1, -2, -4, -8, -16, -32));
    AtomicInteger streamed = new AtomicInteger();
    RunListener counter =
        new RunListener() {
          @Override
          public void solution(Solution solution) {
            streamed.incrementAndGet();
          }
        };
    RunSettings settings = new RunSettings("", Map.of(), Limits.NONE, () -> streamed.get() >= 5);
    Result result = ActiveRun.solve(problem, "front", settings, counter);
    assertEquals(5, result.solutions().size());
    assertEquals(Optional.of(false), result.complete());
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(Enumeration.front(problem).containsAll(Fronts.points(result)));
  }

  /** Small integers, both senses, and now and then an objective that is piecewise or constant. */
  private static Problem random(Random random, int objectives) {
    Problem.Builder problem = Problem.builder("Random");
    for (int i = 0; i < 5; i++) {
      problem.variable(Variable.whole("x" + i, i == 0 ? -1 : 0, 1));
    }
    Supplier<Linear> row = () -> Linear.dense(random.ints(5, -9, 10).asDoubleStream().toArray());
    problem.constraint(Constraint.atMost("limit", row.get(), random.nextInt(6)));
    for (int j = 0; j < objectives; j++) {
      problem.objective(
          switch (random.nextInt(8)) {
            case 0 -> Objective.minimize("f" + j, Linear.constant(3));
            case 1 -> Objective.minimize("f" + j, Expressions.abs(row.get().plus(2.5)));
            case 2, 3, 4 -> Objective.maximize("f" + j, row.get().times(0.25));
            default -> Objective.minimize("f" + j, row.get());
          });
    }
    return problem.build();
  }
}
