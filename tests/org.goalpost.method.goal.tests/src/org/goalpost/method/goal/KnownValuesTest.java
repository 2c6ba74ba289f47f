package org.goalpost.method.goal;

import static org.goalpost.testing.Runs.optimum;
import static org.goalpost.testing.Runs.point;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Solution;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values found by enumeration or printed in the literature, on every solver that can take them. */
class KnownValuesTest {
  private static final Problem WORKSHOP = Models.workshop();

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void workshopInItsOwnUnits(String solver) {
    assertEquals(List.of(0.0, 6.0, 60.0), optimum(WORKSHOP, "lexicographic", solver).achievement());
    assertPlan(optimum(WORKSHOP, "weighted", solver), 41, 61, 21, 25);
    assertPlan(optimum(WORKSHOP, "chebyshev", solver), 20, 52, 20, 32);
    assertEquals(32, optimum(WORKSHOP, "extended", solver).achievement().get(0), 1e-9);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void workshopInSharesOfItsTargets(String solver) {
    String shares = "normalize=target";
    assertPlan(optimum(WORKSHOP, "weighted", solver, shares), 0.556667, 59, 24, 25);
    assertPlan(optimum(WORKSHOP, "chebyshev", solver, shares), 0.233333, 53, 27, 23);
    assertPlan(optimum(WORKSHOP, "extended", solver, shares, "lambda=0.5"), 0.456667, 60, 26, 22);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void farmReplica(String solver) {
    Problem farm = Models.farm();
    Solution plan =
        optimum(farm, "replica", solver, "variable=area", "pattern=proven", "alpha=0.45");
    assertArrayEquals(new double[] {358.389, 71.085, 282.340}, point(farm, plan), 1e-3);
    List<Object> factors = plan.tables().get("replica factors").rows().get(0);
    assertEquals(1.031078, (Double) factors.get(1), 1e-6);
    assertEquals(1, (Double) factors.get(2), 1e-9);
    double[] bestRatios =
        plan.tables().get("replica").rows().stream().mapToDouble(r -> (Double) r.get(3)).toArray();
    assertArrayEquals(new double[] {1.856045, 0, 1.031078}, bestRatios, 1e-6);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void theMiddleChoiceIsBalancedInAnyUnits(String solver) {
    for (double scale : new double[] {1, 1e-9, 1e9}) {
      Problem.Builder choice = Problem.builder("Choice");
      List.of("left", "middle", "right").forEach(name -> choice.variable(Variable.binary(name)));
      Problem problem =
          choice
              .constraint(Constraint.exactly("one", Linear.dense(1, 1, 1), 1))
              .objective(Objective.minimize("a", Linear.dense(0, 4, 10)))
              .objective(Objective.minimize("b", Linear.dense(10, 4, 0).times(scale)))
              .build();
      for (Solution plan :
          List.of(
              optimum(problem, "balance", solver),
              optimum(problem, "attainment", solver),
              optimum(problem, "fuzzy", solver),
              optimum(problem, "chebyshev", solver, "normalize=range"))) {
        assertArrayEquals(new double[] {0, 1, 0}, point(problem, plan), "scale " + scale);
        assertEquals(0.4, plan.achievement().get(0), 1e-9);
      }
    }
  }

  private static void assertPlan(Solution plan, double achievement, double... make) {
    assertEquals(achievement, plan.achievement().get(0), 1e-6);
    assertArrayEquals(make, point(WORKSHOP, plan));
  }
}
