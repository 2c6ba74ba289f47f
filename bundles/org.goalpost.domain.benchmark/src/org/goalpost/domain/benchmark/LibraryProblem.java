package org.goalpost.domain.benchmark;

import org.goalpost.core.problem.Simulation;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;

/** Evaluates one of MOEA Framework's problems at a point whose first variables are its own. */
final class LibraryProblem implements Simulation {
  private final Problem problem;

  /** Making a solution costs more than evaluating it, so each thread keeps one. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Solution> scratch;

  LibraryProblem(Problem problem) {
    this.problem = problem;
    this.scratch = ThreadLocal.withInitial(problem::newSolution);
  }

  double upperBound(int variable) {
    return ((RealVariable) scratch.get().getVariable(variable)).getUpperBound();
  }

  @Override
  public double[] run(double[] point) {
    Solution solution = scratch.get();
    for (int j = 0; j < solution.getNumberOfVariables(); j++) {
      RealVariable variable = (RealVariable) solution.getVariable(j);
      // The library refuses even the rounding by which a solver's answer may pass a bound.
      variable.setValue(point[j] < 0 ? 0 : Math.min(point[j], variable.getUpperBound()));
    }
    problem.evaluate(solution);
    return solution.getObjectiveValues();
  }
}
