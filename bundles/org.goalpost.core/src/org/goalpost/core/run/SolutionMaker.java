package org.goalpost.core.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Solution;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.threshold.Thresholded;

/** Checks a method's candidate against the problem, and works out all that is shown of it. */
final class SolutionMaker {
  private final Problem problem;
  private final List<Constraint> rules;
  private final Tolerance tolerance;
  private final Reporter.Reoptimizer reoptimizer;
  private final Consumer<String> warnings;

  SolutionMaker(Problem problem, Reporter.Reoptimizer reoptimizer, Consumer<String> warnings) {
    this.problem = problem;
    this.rules = problem.rules();
    this.tolerance = new Tolerance(problem);
    this.reoptimizer = reoptimizer;
    this.warnings = warnings;
  }

  Solution make(Candidate candidate) {
    double[] point = ownValues(candidate.point());
    if (problem.reporter() instanceof Thresholded counts) {
      counts.settle(point);
    }
    Optional<String> fault = tolerance.fault(rules, point);
    if (fault.isPresent()) {
      throw new SolverException("a solution does not hold: " + fault.get());
    }
    Map<String, Double> objectives = new LinkedHashMap<>();
    problem.objectives().forEach(o -> objectives.put(o.name(), o.expression().value(point) + 0.0));
    Map<String, Double> variables = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      if (point[j] != 0) {
        variables.put(problem.variables().get(j).name(), point[j]);
      }
    }
    Reporter.Report report = problem.reporter().report(point.clone(), reoptimizer);
    report.warnings().forEach(warnings);
    Map<String, Table> tables = new LinkedHashMap<>(report.tables());
    tables.putAll(candidate.tables());
    return new Solution(
        candidate.label(),
        candidate.isProved() && !problem.isSample(),
        problem.isSample() ? OptionalDouble.empty() : candidate.gap(),
        objectives,
        candidate.achievement(),
        problem.goals().stream().map(goal -> outcome(goal, point)).toList(),
        variables,
        report.summary(),
        tables);
  }

  private double[] ownValues(double[] all) {
    int size = problem.variables().size();
    if (all.length < size) {
      throw new SolverException("a solution has " + all.length + " of " + size + " values");
    }
    return all.length == size ? all : Arrays.copyOf(all, size);
  }

  private GoalOutcome outcome(Goal goal, double[] point) {
    String oneSided = goal.under().unwanted() ? ">=" : "<=";
    double deviation = goal.deviation(point);
    // A goal that is missed only by the rounding of its own sum is met.
    boolean met = deviation <= 1e-4 * tolerance.of(goal.expression(), point);
    OptionalDouble membership = goal.membership(point);
    return new GoalOutcome(
        goal.name(),
        goal.priority(),
        goal.under().unwanted() && goal.over().unwanted() ? "==" : oneSided,
        goal.target(),
        met && deviation > 0 ? goal.target() : goal.expression().value(point) + 0.0,
        met ? 0 : deviation,
        met && membership.isPresent() ? OptionalDouble.of(1) : membership);
  }
}
