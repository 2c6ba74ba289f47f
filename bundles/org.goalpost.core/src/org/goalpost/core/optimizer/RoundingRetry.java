package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.solver.SolverException;

/**
 * Solves a subproblem that is known to have a point, the witness. Anything but an optimum as good
 * can then only be rounding, so the subproblem's own rules give way, a little more each time.
 */
final class RoundingRetry {
  /** Shares of its tolerance by which a rule may give way. */
  private static final double[] GIVE = {0, 1e-4, 1e-2, 0.5};

  private final Formulation formulation;
  private final Backend backend;
  private final AlgorithmChoice algorithms;
  private final Consumer<String> warnings;

  RoundingRetry(
      Formulation formulation,
      Backend backend,
      AlgorithmChoice algorithms,
      Consumer<String> warnings) {
    this.formulation = formulation;
    this.backend = backend;
    this.algorithms = algorithms;
    this.warnings = warnings;
  }

  Outcome improve(Subproblem subproblem, double[] witness) {
    Optional<Outcome> pinned = solvePinned(subproblem, witness);
    if (pinned.isPresent()) {
      return pinned.get();
    }
    double known = subproblem.objective().value(witness);
    double noise = formulation.tolerance().of(subproblem.objective(), witness);
    for (double give : GIVE) {
      try {
        Outcome outcome =
            algorithms.solve(give == 0 ? subproblem : loosened(subproblem, witness, give));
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
}
