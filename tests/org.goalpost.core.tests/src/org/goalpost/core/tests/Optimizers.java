package org.goalpost.core.tests;

import java.util.Arrays;
import java.util.Map;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;

/** Short ways to ask an optimizer. */
final class Optimizers {
  static final double FREE = Double.POSITIVE_INFINITY;

  private Optimizers() {}

  static Optimizer on(String solver, Problem problem) {
    return new ActiveRun(problem, RunSettings.of(solver, Map.of()), RunListener.NONE).optimizer();
  }

  static Problem.Builder over(Variable... variables) {
    Problem.Builder problem = Problem.builder("Test");
    Arrays.stream(variables).forEach(problem::variable);
    return problem;
  }

  static Outcome minimize(String solver, Problem.Builder problem, Expression objective) {
    return on(solver, problem.build()).minimize(Subproblem.minimizing(objective));
  }
}
