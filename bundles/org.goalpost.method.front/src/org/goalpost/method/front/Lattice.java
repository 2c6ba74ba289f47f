package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.optimizer.Grid;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/**
 * Objectives that move in steps, counted from their best values. Then "strictly better" is a
 * constraint, and the front is finite. One objective, the main one, may move freely: it is only
 * ever minimised. Any other that depends on integers alone, but has no common step, is given a
 * resolution in its place.
 */
final class Lattice {
  /** A step must be this many tolerances wide for a solver to be held to half of it. */
  private static final double CLEARANCE = 4;

  /** The resolution, as a share of an objective's range. */
  private static final double RESOLUTION = 1e-6;

  private final List<Objective> objectives;
  private final List<Expression> losses;
  private final double[] ideal;
  private final double[] steps;
  private final boolean[] whole;
  private final int main;

  private Lattice(Problem problem, PayoffTable payoff) {
    objectives = problem.objectives();
    losses = objectives.stream().map(Objective::loss).toList();
    ideal = IntStream.range(0, losses.size()).mapToDouble(payoff::ideal).toArray();
    steps = new double[losses.size()];
    whole = new boolean[losses.size()];
    Tolerance tolerance = new Tolerance(problem.variables());
    for (int j = 0; j < steps.length; j++) {
      Expression loss = losses.get(j);
      double least =
          payoff.rows().stream()
              .mapToDouble(row -> CLEARANCE * tolerance.of(loss, row.point()))
              .reduce(0, Math::max);
      double step = Grid.step(loss, problem.variables()).orElse(0);
      whole[j] = step > least;
      if (whole[j]) {
        steps[j] = step;
      } else if (isDiscrete(loss, problem.variables())) {
        steps[j] = Math.max(least, RESOLUTION * payoff.range(j));
      }
    }
    main = first(j -> steps[j] == 0).orElse(first(j -> !whole[j]).orElse(0));
    steps[main] = whole[main] ? steps[main] : 0;
  }

  /** Empty if two or more objectives depend on real variables. */
  static Optional<Lattice> of(Problem problem, PayoffTable payoff) {
    return Optional.of(new Lattice(problem, payoff))
        .filter(
            lattice -> lattice.first(j -> j != lattice.main && !lattice.isStepped(j)).isEmpty());
  }

  /** What a front on this lattice cannot tell apart, if anything. */
  Optional<String> caveat() {
    List<String> limits = new ArrayList<>();
    for (int j = 0; j < steps.length; j++) {
      if (isStepped(j) && !whole[j]) {
        limits.add(String.format(Locale.ROOT, "%.2g in %s", steps[j], objectives.get(j).name()));
      }
    }
    return limits.isEmpty()
        ? Optional.empty()
        : Optional.of("Differences below " + String.join(" and ", limits) + " count as ties.");
  }

  int size() {
    return steps.length;
  }

  /** The objective that each search minimises. */
  int main() {
    return main;
  }

  /** Whether an objective moves in steps. */
  boolean isStepped(int objective) {
    return steps[objective] > 0;
  }

  /** A point's distance from the ideal: in steps, or in the units of a free objective. */
  double[] place(FrontPoint point) {
    double[] place = new double[steps.length];
    for (int j = 0; j < place.length; j++) {
      double excess = point.loss(j) - ideal[j];
      double count = isStepped(j) ? excess / steps[j] : excess;
      place[j] = whole[j] ? Math.rint(count) + 0.0 : count;
    }
    return place;
  }

  /** The rules for being strictly below a place in each stepped objective. */
  List<Constraint> below(double[] place) {
    List<Constraint> rules = new ArrayList<>();
    for (int j = 0; j < place.length; j++) {
      if (isStepped(j) && Double.isFinite(place[j])) {
        rules.add(
            Constraint.atMost(
                "a bound on an objective", losses.get(j), ideal[j] + (place[j] - 0.5) * steps[j]));
      }
    }
    return rules;
  }

  /** All objectives but the main one, added up in steps. */
  Expression others() {
    double[] weights = new double[steps.length];
    Arrays.setAll(weights, j -> j == main ? 0 : 1 / steps[j]);
    return Expressions.weightedSum(losses, weights);
  }

  private OptionalInt first(IntPredicate test) {
    return IntStream.range(0, steps.length).filter(test).findFirst();
  }

  private static boolean isDiscrete(Expression loss, List<Variable> variables) {
    return loss instanceof Linear linear
        ? IntStream.range(0, linear.size())
            .allMatch(i -> variables.get(linear.variable(i)).integer())
        : variables.stream().allMatch(Variable::integer);
  }
}
