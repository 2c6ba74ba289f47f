package org.goalpost.method.evolution.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.NoPlan;
import org.goalpost.core.solver.SolverException;

/** The points that keep a problem's convex rules: all that a solver can say about it. */
final class Region {
  private static final int ROUNDS_OF_PROPAGATION = 5;

  private final Run run;
  private final List<Variable> variables;
  private final List<Constraint> rules;
  private final Tolerance tolerance;
  private final double[] lower;
  private final double[] upper;

  Region(Run run) {
    this.run = run;
    variables = run.problem().variables();
    rules = run.problem().rules().stream().filter(Constraint::isConvex).toList();
    tolerance = new Tolerance(variables);
    lower = variables.stream().mapToDouble(Variable::lower).toArray();
    upper = variables.stream().mapToDouble(Variable::upper).toArray();
    for (int round = 0; round < ROUNDS_OF_PROPAGATION; round++) {
      for (Constraint rule : rules) {
        if (rule.expression() instanceof Linear row) {
          propagate(row, 1, rule.upper());
          propagate(row, -1, -rule.lower());
        }
      }
    }
  }

  List<Variable> variables() {
    return variables;
  }

  /** Whether the linear rules leave some real variable without a bound. */
  boolean leavesRealUnbounded() {
    return IntStream.range(0, lower.length)
        .anyMatch(j -> !variables.get(j).integer() && Double.isInfinite(upper[j] - lower[j]));
  }

  /** False if it falls without limit over the relaxed region. */
  boolean hasLeast(Expression loss) {
    return optimizer(relaxed()).minimize(Subproblem.minimizing(loss)).status() != Status.UNBOUNDED;
  }

  boolean holds(double[] point) {
    return tolerance.fault(rules, point).isEmpty();
  }

  /** Optimises over the rules, with other bounds or kinds for the variables. */
  Optimizer optimizer(List<Variable> changed) {
    Problem.Builder problem = Problem.builder(run.problem().name()).constraints(rules);
    changed.forEach(problem::variable);
    return run.optimizer(problem.build());
  }

  /** The variables, none of them whole. */
  List<Variable> relaxed() {
    return variables.stream()
        .map(v -> new Variable(v.name(), false, v.lower(), v.upper(), v.location()))
        .toList();
  }

  /** The solver's point, if it has one. One failure among thousands of solves ends no search. */
  Optional<double[]> solve(List<Variable> changed, Expression objective) {
    try {
      Outcome outcome = optimizer(changed).minimize(Subproblem.minimizing(objective));
      if (outcome.status() == Status.INFEASIBLE && changed.equals(variables)) {
        throw new NoPlan(Status.INFEASIBLE);
      }
      return outcome.hasPoint() ? Optional.of(outcome.point()) : Optional.empty();
    } catch (SolverException e) {
      run.warn("The solver failed on some members of the population; they were left out.");
      return Optional.empty();
    }
  }

  /** The point of the region whose chosen variables are nearest to some values, range by range. */
  Optional<double[]> nearest(int[] chosen, double[] values, List<Variable> ranges) {
    List<Expression> distances = new ArrayList<>();
    List<Expression> real = new ArrayList<>(List.of(Linear.ZERO));
    for (int i = 0; i < chosen.length; i++) {
      Variable range = ranges.get(i);
      Expression away = Linear.of(chosen[i]).plus(-values[i]);
      if (range.upper() > range.lower()) {
        // From a bound there is only one way to go, which needs no absolute value.
        Expression distance =
            values[i] == range.lower()
                ? away
                : values[i] == range.upper() ? away.times(-1) : Expressions.abs(away);
        distances.add(distance.times(1 / (range.upper() - range.lower())));
        if (!range.integer()) {
          real.add(distances.get(distances.size() - 1));
        }
      }
    }
    // The sum alone would load the whole change on one variable; the largest distance spreads it.
    return solve(variables, Expressions.sum(distances).plus(Expressions.max(real)));
  }

  /**
   * A variable with finite bounds: its own, or those that the rules imply.
   *
   * @throws InputException if there are none
   */
  Variable range(int j) {
    Variable variable = variables.get(j);
    double least = Double.isFinite(lower[j]) ? lower[j] : extreme(j, 1);
    double most = Double.isFinite(upper[j]) ? upper[j] : extreme(j, -1);
    if (variable.integer()) {
      least = Math.ceil(least - 1e-9) + 0.0;
      most = Math.floor(most + 1e-9);
    }
    if (least > most) {
      // Rounding in the implied bounds proves nothing, so the solver has the last word.
      least = solve(variables, Linear.ZERO).orElseThrow(() -> new NoPlan(Status.STOPPED))[j];
      most = least;
    }
    return new Variable(variable.name(), variable.integer(), least, most, variable.location());
  }

  private double extreme(int j, double sign) {
    Status status = Status.UNBOUNDED;
    if (!rules.isEmpty()) {
      Outcome outcome =
          optimizer(relaxed()).minimize(Subproblem.minimizing(Linear.of(j).times(sign)));
      if (outcome.hasPoint()) {
        return outcome.point()[j];
      }
      status = outcome.status();
    }
    if (status != Status.UNBOUNDED) {
      throw new NoPlan(status);
    }
    throw new InputException(
        variables.get(j).location(),
        variables.get(j).name()
            + " has no "
            + (sign > 0 ? "lower" : "upper")
            + " bound, so an evolutionary method cannot draw it",
        "Give it the range that is worth searching, as in: var x >= 0 <= 100");
  }

  /** Fills in the missing bounds that follow from sign × row ≤ limit. */
  private void propagate(Linear row, double sign, double limit) {
    double room = limit - sign * row.offset();
    int unlimited = -1;
    for (int t = 0; t < row.size(); t++) {
      double least = leastTerm(row, t, sign);
      if (Double.isFinite(least)) {
        room -= least;
      } else if (unlimited >= 0) {
        return;
      } else {
        unlimited = t;
      }
    }
    for (int t = 0; t < row.size() && Double.isFinite(room); t++) {
      double coefficient = sign * row.coefficient(t);
      double[] bounds = coefficient > 0 ? upper : lower;
      if ((unlimited < 0 || unlimited == t) && Double.isInfinite(bounds[row.variable(t)])) {
        double own = unlimited == t ? 0 : leastTerm(row, t, sign);
        bounds[row.variable(t)] = (room + own) / coefficient;
      }
    }
  }

  private double leastTerm(Linear row, int term, double sign) {
    double coefficient = sign * row.coefficient(term);
    return coefficient * (coefficient > 0 ? lower : upper)[row.variable(term)];
  }
}
