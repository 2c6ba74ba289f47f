package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over exact relaxations, for a sum of squares under yes-or-no choices, as in a
 * portfolio of few holdings (Bienstock 1996). Tangents to hundreds of dense squares make each of a
 * solver's nodes slow and its bound weak. Each dive starts from the least bound.
 */
final class BranchSolve {
  private static final double RELATIVE_GAP = 1e-8;
  private static final double WHOLE = 1e-9;

  /** If this many nodes give no solution, the difficulty is one that a solver handles better. */
  private static final int PATIENCE = 300;

  private record Node(@Nullable Node parent, int variable, double value, double bound) {}

  private final Optimizer relaxation;
  private final Subproblem subproblem;
  private final Subproblem squared;
  private final int size;
  private final int[] binaries;
  private final Predicate<double[]> holds;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private double[] best = {};
  private double bestValue = Double.POSITIVE_INFINITY;
  private int nodes;

  /** The optimizer is one of the {@link #relaxed} problem. */
  BranchSolve(
      Problem problem, Optimizer relaxation, Subproblem subproblem, Predicate<double[]> holds) {
    this.relaxation = relaxation;
    this.subproblem = subproblem;
    this.holds = holds;
    // A root has the same optimum as its square, which takes Newton's method only one step.
    squared =
        subproblem.objective() instanceof Risk risk
            ? Subproblem.minimizing(risk.loss().meanSquare()).subjectTo(subproblem.constraints())
            : subproblem;
    List<Variable> variables = problem.variables();
    size = variables.size();
    binaries = IntStream.range(0, size).filter(j -> variables.get(j).integer()).toArray();
  }

  /** Whether the only curves are sums of squares in the objective, and all integers are binary. */
  static boolean suits(Problem problem, Subproblem subproblem) {
    Expression objective = subproblem.objective();
    List<Expression> curves =
        (objective instanceof Combination sum
                ? sum.terms().stream().map(Combination.Term::function)
                : Stream.of(objective))
            .filter(Needs::isCurved)
            .toList();
    return !curves.isEmpty()
        && !subproblem.wantsMultipliers()
        && curves.stream()
            .allMatch(
                c ->
                    c instanceof Risk risk
                        && risk.isQuadratic()
                        && risk.deviation() == Risk.Deviation.FROM_ZERO)
        && problem.variables().stream().anyMatch(Variable::integer)
        && problem.variables().stream()
            .allMatch(v -> !v.integer() || (v.lower() == 0 && v.upper() == 1))
        && Stream.concat(problem.rules().stream(), subproblem.constraints().stream())
            .noneMatch(rule -> Needs.isCurved(rule.expression()));
  }

  /** The problem with real variables in place of its integers. */
  static Problem relaxed(Problem problem) {
    Problem.Builder copy = problem.toBuilder();
    for (int j = 0; j < problem.variables().size(); j++) {
      Variable v = problem.variables().get(j);
      copy.replaceVariable(j, new Variable(v.name(), false, v.lower(), v.upper(), v.location()));
    }
    return copy.build();
  }

  /** Empty if it gives up while there is time for another way. */
  Optional<Outcome> solve(Backend backend, Backend.Progress progress) {
    subproblem.start().map(start -> Arrays.copyOf(start, size)).ifPresent(this::offer);
    open.add(new Node(null, -1, 0, Double.NEGATIVE_INFINITY));
    while (!open.isEmpty() && !isBeaten(bound())) {
      boolean nearEnough =
          best.length > 0 && bestValue - bound() <= backend.gap() * Math.abs(bestValue);
      if (nearEnough || backend.isSpent()) {
        return Optional.of(end(Status.FEASIBLE, Status.STOPPED));
      } else if ((!dive(open.remove()) || (best.length == 0 && nodes > PATIENCE))
          && !backend.isSpent()) {
        return Optional.empty();
      }
      progress.report(bestValue, bound());
    }
    return Optional.of(end(Status.OPTIMAL, Status.INFEASIBLE));
  }

  /** Says yes to the likeliest choice until none is left; false if a relaxation has no answer. */
  private boolean dive(Node top) {
    Subproblem near = best.length == 0 ? squared : squared.startingAt(best);
    Node node = top;
    while (true) {
      nodes++;
      Outcome relaxed = relaxation.minimize(near.subjectTo(choices(node)));
      if (relaxed.status() == Status.INFEASIBLE) {
        return true;
      } else if (!relaxed.isOptimal()) {
        open.add(node);
        return false;
      }
      double[] point = relaxed.point();
      double value = subproblem.objective().value(point);
      if (isBeaten(value)) {
        return true;
      }
      Optional<Integer> likeliest =
          Arrays.stream(binaries)
              .filter(j -> Math.abs(point[j] - Math.rint(point[j])) > WHOLE)
              .boxed()
              .max(Comparator.comparingDouble(j -> point[j]));
      if (likeliest.isEmpty()) {
        boolean kept = offer(point);
        if (!kept) {
          open.add(node);
        }
        return kept;
      }
      open.add(new Node(node, likeliest.get(), 0, value));
      node = new Node(node, likeliest.get(), 1, value);
      near = squared.startingAt(point);
    }
  }

  private static List<Constraint> choices(Node last) {
    List<Constraint> choices = new ArrayList<>();
    for (Node node = last; node != null && node.variable() >= 0; node = node.parent()) {
      choices.add(Constraint.exactly("a branch", Linear.of(node.variable()), node.value()));
    }
    return choices;
  }

  /** Returns whether the point is a solution, once its binaries are rounded. */
  private boolean offer(double[] values) {
    double[] point = values.clone();
    Arrays.stream(binaries).forEach(j -> point[j] = Math.rint(point[j]) + 0.0);
    if (!holds.test(point)) {
      return false;
    }
    double value = subproblem.objective().value(point);
    if (value < bestValue) {
      best = point;
      bestValue = value;
    }
    return true;
  }

  private double bound() {
    Node least = open.peek();
    return least == null ? bestValue : Math.min(bestValue, least.bound());
  }

  private boolean isBeaten(double bound) {
    return best.length > 0
        && bestValue - bound <= Math.max(subproblem.gap(), RELATIVE_GAP * Math.abs(bestValue));
  }

  private Outcome end(Status withPoint, Status without) {
    return best.length == 0
        ? Outcome.none(without)
        : Outcome.of(withPoint, best, bestValue, bound());
  }
}
