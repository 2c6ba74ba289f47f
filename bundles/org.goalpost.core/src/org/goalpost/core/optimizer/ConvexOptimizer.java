package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.goalpost.core.problem.Sense;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.SolverException;

/** The {@link Optimizer}: one problem on one solver. It keeps nothing between solves. */
public final class ConvexOptimizer implements Optimizer {
  /**
   * Shares of its tolerance by which a subproblem's rule may give way, if rounding leaves no point.
   */
  private static final double[] GIVE = {0, 1e-4, 1e-2, 0.5};

  private final Problem problem;
  private final Backend backend;
  private final Formulation formulation;
  private final Consumer<String> warnings;
  private final Backend.Progress progress;

  /** Progress on a maximised objective is reported in the user's sign. */
  public ConvexOptimizer(
      Problem problem, Backend backend, Consumer<String> warnings, Backend.Progress progress) {
    this.problem = problem;
    this.backend = backend;
    this.formulation =
        new Formulation(problem, !backend.capabilities().contains(Capability.CONTINUOUS));
    this.warnings = warnings;
    this.progress = progress;
  }

  @Override
  public Outcome minimize(Subproblem subproblem) {
    requireConvex(subproblem.objective());
    Optional<double[]> witness =
        subproblem.start().map(formulation::trim).filter(start -> keeps(subproblem, start));
    return witness.isPresent() ? improve(subproblem, witness.get()) : solve(subproblem);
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
    return improve(
        Subproblem.minimizing(level).subjectTo(rules).subjectTo(holds).startingAt(start), start);
  }

  /** The witness keeps every rule, so anything but an optimum as good can only be rounding. */
  private Outcome improve(Subproblem subproblem, double[] witness) {
    Optional<Outcome> pinned = solvePinned(subproblem, witness);
    if (pinned.isPresent()) {
      return pinned.get();
    }
    double known = subproblem.objective().value(witness);
    double noise = formulation.tolerance().of(subproblem.objective(), witness);
    for (double give : GIVE) {
      try {
        Outcome outcome = solve(give == 0 ? subproblem : loosened(subproblem, witness, give));
        if (outcome.status() == Status.FEASIBLE && backend.leavesGaps()) {
          return outcome.value() <= known
              ? outcome
              : Outcome.of(Status.FEASIBLE, witness, known, outcome.bound());
        }
        if (outcome.isOptimal()
            ? outcome.value() <= known + noise
            : outcome.status() == Status.UNBOUNDED || backend.isSpent()) {
          return outcome;
        }
      } catch (SolverException e) {
        if (give == GIVE[GIVE.length - 1]) {
          throw e;
        }
      }
    }
    warnings.accept(
        "Rounding kept " + backend.name() + " from finishing a step; a better solution may exist.");
    return Outcome.of(Status.FEASIBLE, witness, known, Double.NEGATIVE_INFINITY);
  }

  private Subproblem loosened(Subproblem subproblem, double[] witness, double give) {
    List<Constraint> rules = new ArrayList<>();
    for (Constraint rule : subproblem.constraints()) {
      double room = give * formulation.tolerance().of(rule.expression(), witness);
      double value = rule.expression().value(witness);
      rules.add(
          new Constraint(
              rule.name(),
              rule.expression(),
              Math.min(rule.lower(), value) - room,
              Math.max(rule.upper(), value) + room,
              rule.location()));
    }
    Subproblem loose =
        Subproblem.minimizing(subproblem.objective())
            .subjectTo(rules)
            .startingAt(witness)
            .within(subproblem.gap());
    return subproblem.wantsMultipliers() ? loose.withMultipliers() : loose;
  }

  /**
   * A variance that is held at its least value leaves no room inside the rule, and neither tangents
   * nor Newton's method can close in on that. The same points are described by equations.
   */
  private Optional<Outcome> solvePinned(Subproblem subproblem, double[] witness) {
    if (!formulation.isSmooth(subproblem) || subproblem.wantsMultipliers()) {
      return Optional.empty();
    }
    List<Constraint> kept = new ArrayList<>();
    List<Constraint> tight = new ArrayList<>();
    for (Constraint rule : subproblem.constraints()) {
      boolean curved = Needs.isCurved(rule.expression());
      (curved && isAt(rule, rule.expression().value(witness), witness) ? tight : kept).add(rule);
    }
    for (Constraint rule : tight) {
      NewtonSolve least =
          new NewtonSolve(
              formulation,
              backend,
              Subproblem.minimizing(rule.expression()).subjectTo(kept).startingAt(witness));
      Optional<Outcome> floor =
          least.solve().filter(o -> o.isOptimal() && isAt(rule, o.value(), witness));
      if (floor.isPresent()) {
        Subproblem face = subproblem.subjectTo(least.pins()).startingAt(floor.get().point());
        return new NewtonSolve(formulation, backend, face).solve().filter(Outcome::hasPoint);
      }
      kept.add(rule);
    }
    return Optional.empty();
  }

  private boolean isAt(Constraint rule, double value, double[] point) {
    return value >= rule.upper() - GIVE[1] * formulation.tolerance().of(rule.expression(), point);
  }

  private Outcome solve(Subproblem subproblem) {
    if (formulation.isSmooth(subproblem)) {
      Optional<Outcome> exact = new NewtonSolve(formulation, backend, subproblem).solve();
      if (exact.isPresent()) {
        return exact.get();
      }
    }
    if (backend.capabilities().contains(Capability.CONTINUOUS)
        && BranchSolve.suits(problem, subproblem)) {
      var relaxation =
          new ConvexOptimizer(
              BranchSolve.relaxed(problem), backend, warnings, Backend.Progress.NONE);
      Optional<Outcome> branched =
          new BranchSolve(problem, relaxation, subproblem, point -> keeps(subproblem, point))
              .solve(backend, progress);
      if (branched.isPresent()) {
        return branched.get();
      }
    }
    double sign = isMaximised(subproblem.objective()) ? -1 : 1;
    return new SubproblemSolve(formulation, backend, subproblem)
        .solve((best, bound) -> progress.report(sign * best, sign * bound));
  }

  /** Whether a point is a solution, and keeps the subproblem's own rules up to an earlier give. */
  private boolean keeps(Subproblem subproblem, double[] point) {
    Tolerance tolerance = formulation.tolerance();
    return subproblem.constraints().stream()
            .allMatch(r -> r.violation(point) <= 0.6 * tolerance.of(r.expression(), point))
        && tolerance.fault(formulation.rules(), point).isEmpty();
  }

  private boolean isMaximised(Expression loss) {
    return loss instanceof Linear linear
        && problem.objectives().stream()
            .anyMatch(
                o ->
                    o.sense() == Sense.MAXIMIZE
                        && o.expression() instanceof Linear gain
                        && isNegation(linear, gain));
  }

  private static boolean isNegation(Linear a, Linear b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(i -> a.variable(i) == b.variable(i) && a.coefficient(i) == -b.coefficient(i));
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
