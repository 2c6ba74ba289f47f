package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;

/** Runs the method, and reads its points. */
final class Fronts {
  private Fronts() {}

  static Result solve(Problem problem, String solver, int threads, Map<String, String> options) {
    RunSettings settings =
        new RunSettings(solver, options, Limits.NONE.withThreads(threads), () -> false);
    return ActiveRun.solve(problem, "front", settings, RunListener.NONE);
  }

  static List<List<Double>> points(Result result) {
    return result.solutions().stream().map(s -> List.copyOf(s.objectives().values())).toList();
  }

  /** Asserts that the front is proved complete, and holds just these points, once each. */
  static void assertExactly(Set<List<Double>> expected, Result result, String message) {
    assertEquals(expected, Set.copyOf(points(result)), message);
    assertEquals(expected.size(), result.solutions().size(), message);
    assertEquals(Status.OPTIMAL, result.status(), message);
    assertEquals(Optional.of(true), result.complete(), message);
  }

  /** A choice of some items, with a minimised objective for each row of costs. */
  static Problem choose(int count, Linear... costs) {
    Problem.Builder problem = Problem.builder("Choice");
    double[] ones = new double[costs[0].variable(costs[0].size() - 1) + 1];
    for (Linear cost : costs) {
      ones = new double[Math.max(ones.length, cost.variable(cost.size() - 1) + 1)];
      problem.objective(Objective.minimize("f" + problem.build().objectives().size(), cost));
    }
    for (int i = 0; i < ones.length; i++) {
      ones[problem.variable(Variable.binary("x" + i))] = 1;
    }
    return problem.constraint(Constraint.exactly("count", Linear.dense(ones), count)).build();
  }
}
