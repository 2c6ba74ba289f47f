package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.optimizer.Grid;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;

/**
 * Objectives that move in whole steps, counted from their best values. Then "strictly better" is a
 * constraint, and the front is finite. One objective, the main one, may move freely: it is only
 * ever minimised.
 */
final class Lattice {
  /** A step must be this many tolerances wide for a solver to be held to half of it. */
  private static final double CLEARANCE = 4;

  private final List<Expression> losses;
  private final double[] ideal;
  private final double[] steps;
  private final int main;

  private Lattice(List<Expression> losses, double[] ideal, double[] steps, int main) {
    this.losses = losses;
    this.ideal = ideal;
    this.steps = steps;
    this.main = main;
  }

  /** Empty if two or more objectives have no step. */
  static Optional<Lattice> of(Problem problem, PayoffTable payoff) {
    List<Expression> losses = problem.objectives().stream().map(Objective::loss).toList();
    Tolerance tolerance = new Tolerance(problem.variables());
    double[] ideal = IntStream.range(0, losses.size()).mapToDouble(payoff::ideal).toArray();
    double[] steps = new double[losses.size()];
    List<Integer> free = new ArrayList<>();
    for (int j = 0; j < steps.length; j++) {
      Expression loss = losses.get(j);
      double error =
          payoff.rows().stream()
              .mapToDouble(row -> tolerance.of(loss, row.point()))
              .max()
              .orElse(0);
      steps[j] = Grid.step(loss, problem.variables()).orElse(0);
      if (steps[j] <= CLEARANCE * error) {
        steps[j] = 0;
        free.add(j);
      }
    }
    return free.size() > 1
        ? Optional.empty()
        : Optional.of(new Lattice(losses, ideal, steps, free.isEmpty() ? 0 : free.get(0)));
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
      place[j] = isStepped(j) ? Math.rint(excess / steps[j]) + 0.0 : excess;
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
}
