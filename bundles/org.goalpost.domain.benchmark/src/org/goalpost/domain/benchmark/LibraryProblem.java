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
    this.scratch = ThreadLocal.withInitial(() -> unchecked(problem.newSolution()));
  }

  double upperBound(int variable) {
    return ((Slot) scratch.get().getVariable(variable)).getUpperBound();
  }

  @Override
  public double[] run(double[] point) {
    Solution solution = scratch.get();
    for (int j = 0; j < solution.getNumberOfVariables(); j++) {
      ((Slot) solution.getVariable(j)).put(point[j]);
    }
    problem.evaluate(solution);
    return solution.getObjectiveValues();
  }

  private static Solution unchecked(Solution solution) {
    for (int j = 0; j < solution.getNumberOfVariables(); j++) {
      solution.setVariable(j, new Slot(((RealVariable) solution.getVariable(j)).getUpperBound()));
    }
    return solution;
  }

  /** The library's own check of a value is slow, and refuses even a solver's rounding. */
  private static final class Slot extends RealVariable {
    private static final long serialVersionUID = 1L;

    private double held;

    Slot(double upper) {
      super(0, upper);
    }

    void put(double value) {
      held = value < 0 ? 0 : value > getUpperBound() ? getUpperBound() : value;
    }

    @Override
    public double getValue() {
      return held;
    }
  }
}
