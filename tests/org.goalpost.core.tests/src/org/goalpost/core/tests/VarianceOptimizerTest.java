package org.goalpost.core.tests;

import static org.goalpost.core.tests.Optimizers.FREE;
import static org.goalpost.core.tests.Optimizers.minimize;
import static org.goalpost.core.tests.Optimizers.over;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.testing.Enumeration;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two uncorrelated assets with deviations 0.2 and 0.4: a share w of the second has the variance
 * 0.04 (1 - w)² + 0.16 w², least at w = 0.2.
 */
class VarianceOptimizerTest {
  private static final Linear SECOND = Linear.of(1);

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void theLeastVarianceIsFoundAtAnyScale(String solver) {
    for (double scale : new double[] {1e-6, 1, 1e7}) {
      Outcome outcome = minimize(solver, shares(0), assets(scale).variance());
      assertEquals(Status.OPTIMAL, outcome.status());
      assertEquals(0.032, outcome.value() / (scale * scale), 1e-8);
      assertEquals(0.2, outcome.point()[1], 1e-3);
    }
  }

  /** At w = 0.5 the variance is 0.05, and grows by 0.12 for each unit of w. */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void aBoundOnTheVarianceHoldsAndHasItsMultiplier(String solver) {
    Subproblem most =
        Subproblem.minimizing(SECOND.times(-1))
            .subjectTo(List.of(Constraint.atMost("calm", assets(1).variance(), 0.05)));
    Outcome outcome = Optimizers.on(solver, shares(0).build()).minimize(most.withMultipliers());
    assertEquals(-0.5, outcome.value(), 1e-7);
    assertEquals(-1 / 0.12, outcome.multipliers().get(0), 1e-2);
  }

  /** The variance less 0.12 w is least at w = 0.5, though few tangents leave it unbounded. */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void aVarianceBoundsAProblemThatNothingElseBounds(String solver) {
    Outcome outcome =
        minimize(solver, shares(-FREE), assets(1).variance().minus(SECOND.times(0.12)));
    assertEquals(Status.OPTIMAL, outcome.status());
    assertEquals(-0.01, outcome.value(), 1e-8);
    assertEquals(
        Status.UNBOUNDED,
        minimize(solver, shares(-FREE), assets(1).stdev().minus(SECOND)).status());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void aVarianceBelowTheLeastIsInfeasible(String solver) {
    Problem.Builder problem =
        shares(0).constraint(Constraint.atMost("calm", assets(1).variance(), 0.0319));
    assertEquals(Status.INFEASIBLE, minimize(solver, problem, SECOND).status());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void integerProblemsMatchEnumeration(String solver) {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Variable lots = Variable.whole("lots", 0, 4);
      Problem.Builder problem =
          over(lots, lots, lots).constraint(Constraint.atLeast("size", Linear.dense(1, 1, 1), 5));
      Uncertain loss =
          new Uncertain(
              Stream.generate(() -> Linear.dense(random.doubles(3, -9, 9).toArray()))
                  .limit(4)
                  .toList(),
              new double[] {0.1, 0.2, 0.3, 0.4});
      Expression objective =
          loss.mean().plus(seed % 2 == 0 ? loss.variance().times(0.05) : loss.stdev());
      double expected =
          Enumeration.solutions(problem.build()).stream()
              .mapToDouble(objective::value)
              .min()
              .orElseThrow();
      Outcome outcome = minimize(solver, problem, objective);
      assertEquals(Status.OPTIMAL, outcome.status(), "seed " + seed);
      assertEquals(expected, outcome.value(), 1e-6, "seed " + seed);
    }
  }

  @Test
  void aMaximisedVarianceIsRefusedByName() {
    Objective wild = Objective.maximize("wild", assets(1).variance());
    InputException refusal =
        assertThrows(
            InputException.class, () -> minimize("", shares(0).objective(wild), wild.loss()));
    assertEquals("objective wild is not convex", refusal.diagnostics().get(0).cause());
  }

  @Test
  void aMaximisedVarianceIsRefusedAsATieBreakerToo() {
    Objective wild = Objective.maximize("wild", assets(1).variance());
    var optimizer = Optimizers.on("", shares(0).objective(wild).build());
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> optimizer.minimize(Subproblem.minimizing(Linear.ZERO), List.of(wild.loss())));
    assertEquals("objective wild is not convex", refusal.diagnostics().get(0).cause());
  }

  private static Problem.Builder shares(double least) {
    return over(Variable.real("first", least, FREE), Variable.real("second", least, FREE))
        .constraint(Constraint.exactly("all", Linear.dense(1, 1), 1));
  }

  private static Uncertain assets(double scale) {
    List<Linear> outcomes = new ArrayList<>();
    for (double first : new double[] {-0.2, 0.2}) {
      for (double second : new double[] {-0.4, 0.4}) {
        outcomes.add(Linear.dense(first, second).times(scale));
      }
    }
    return new Uncertain(outcomes, new double[] {0.25, 0.25, 0.25, 0.25});
  }
}
