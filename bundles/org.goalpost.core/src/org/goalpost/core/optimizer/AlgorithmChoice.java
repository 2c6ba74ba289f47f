package org.goalpost.core.optimizer;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.solver.Capability;

/** Gives a subproblem to the first algorithm that takes it. The last, one program, takes all. */
final class AlgorithmChoice {
  private final Problem problem;
  private final Formulation formulation;
  private final Backend backend;
  private final Algorithm preferred;
  private final Consumer<String> warnings;
  private final Backend.Progress progress;

  AlgorithmChoice(
      Problem problem,
      Formulation formulation,
      Backend backend,
      Algorithm preferred,
      Consumer<String> warnings,
      Backend.Progress progress) {
    this.problem = problem;
    this.formulation = formulation;
    this.backend = backend;
    this.preferred = preferred;
    this.warnings = warnings;
    this.progress = progress;
  }

  Outcome solve(Subproblem subproblem) {
    double sign = isMaximised(subproblem.objective()) ? -1 : 1;
    Backend.Progress signed = (best, bound) -> progress.report(sign * best, sign * bound);
    return preferred
        .solve(subproblem, signed)
        .or(() -> byNewton(subproblem))
        .or(() -> byBranching(subproblem))
        .orElseGet(() -> new SubproblemSolve(formulation, backend, subproblem).solve(signed));
  }

  private Optional<Outcome> byNewton(Subproblem subproblem) {
    return formulation.isSmooth(subproblem)
        ? new NewtonSolve(formulation, backend, subproblem).solve()
        : Optional.empty();
  }

  private Optional<Outcome> byBranching(Subproblem subproblem) {
    if (!backend.capabilities().contains(Capability.CONTINUOUS)
        || !BranchSolve.suits(problem, subproblem)) {
      return Optional.empty();
    }
    var relaxation =
        new ConvexOptimizer(
            BranchSolve.relaxed(problem), backend.withGap(0), warnings, Backend.Progress.NONE);
    return new BranchSolve(
            problem, relaxation, subproblem, point -> formulation.keeps(subproblem, point))
        .solve(backend, progress);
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
}
