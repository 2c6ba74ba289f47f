package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.solver.Capability;

/** The {@link Optimizer}: one problem on one solver, with its ties broken level by level. */
public final class ConvexOptimizer implements Optimizer {
  private final Problem problem;
  private final Formulation formulation;
  private final AlgorithmChoice algorithms;
  private final RoundingRetry retry;
  private final Consumer<String> warnings;

  /** Progress on a maximised objective is reported in the user's sign. */
  public ConvexOptimizer(
      Problem problem, Backend backend, Consumer<String> warnings, Backend.Progress progress) {
    this(problem, backend, Algorithm.NONE, warnings, progress);
  }

  /** With an algorithm that is offered each subproblem before the usual ones. */
  public ConvexOptimizer(
      Problem problem,
      Backend backend,
      Algorithm preferred,
      Consumer<String> warnings,
      Backend.Progress progress) {
    this.problem = problem;
    this.warnings = warnings;
    formulation = new Formulation(problem, !backend.capabilities().contains(Capability.CONTINUOUS));
    algorithms = new AlgorithmChoice(problem, formulation, backend, preferred, warnings, progress);
    retry = new RoundingRetry(formulation, backend, algorithms, warnings);
  }

  @Override
  public Outcome minimize(Subproblem subproblem) {
    requireConvex(subproblem.objective());
    Optional<double[]> witness =
        subproblem
            .start()
            .map(formulation::trim)
            .filter(start -> formulation.keeps(subproblem, start));
    return witness.isPresent()
        ? retry.improve(subproblem, witness.get())
        : algorithms.solve(subproblem);
  }

  @Override
  public Outcome minimize(Subproblem subproblem, List<Expression> tieBreakers) {
    Outcome first = minimize(subproblem);
    if (!first.hasPoint()) {
      return first;
    }
    double[] point = first.point();
    boolean proved = first.isOptimal();
    Map<Expression, Double> held =
        new LinkedHashMap<>(Map.of(subproblem.objective(), first.value()));
    for (Expression level : tieBreakers) {
      Outcome step = breakTie(subproblem.constraints(), held, level, point);
      proved &= step.isOptimal();
      if (step.status() == Status.UNBOUNDED) {
        warnings.accept(
            "A tie could not be broken, since what should break it has no best value; the solution may be dominated.");
        continue;
      }
      if (step.hasPoint() && step.value() < level.value(point)) {
        point = step.point();
      }
      held.putIfAbsent(level, level.value(point));
    }
    double value = subproblem.objective().value(point);
    return Outcome.of(proved ? Status.OPTIMAL : Status.FEASIBLE, point, value, first.bound())
        .withMultipliers(first.multipliers());
  }

  private Outcome breakTie(
      List<Constraint> rules, Map<Expression, Double> held, Expression level, double[] start) {
    if (level instanceof Linear linear && linear.size() == 0) {
      return Outcome.of(Status.OPTIMAL, start, linear.offset(), linear.offset());
    }
    requireConvex(level);
    List<Constraint> holds = new ArrayList<>();
    held.forEach(
        (expression, value) -> holds.add(Constraint.atMost("an earlier level", expression, value)));
    return retry.improve(
        Subproblem.minimizing(level).subjectTo(rules).subjectTo(holds).startingAt(start), start);
  }

  private void requireConvex(Expression objective) {
    if (!objective.curvature().isConvex()) {
      throw notConvex();
    }
  }

  private InputException notConvex() {
    String advice = "max, abs and risk functions can only be made small, and min only large.";
    for (Objective objective : problem.objectives()) {
      if (!objective.loss().curvature().isConvex()) {
        return new InputException(
            objective.location(), "objective " + objective.name() + " is not convex", advice);
      }
    }
    return new InputException("what this method would minimise is not convex", advice);
  }
}
