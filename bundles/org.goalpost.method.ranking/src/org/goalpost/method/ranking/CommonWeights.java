package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.SolverException;
import org.goalpost.method.ranking.table.Ranking;

/**
 * The weights that make the least ratio of outputs to inputs largest, with none above 1. With one
 * input that is a linear program. With several, each round raises the level t by maximising the
 * least (outputs - t inputs) / (inputs of the last round), as Crouzeix, Ferland and Schaible do.
 */
final class CommonWeights {
  private static final int MOST_ROUNDS = 200;

  private final Units units;
  private final Optimizer optimizer;
  private double[] weights;

  private CommonWeights(Units units, Run run) {
    this.units = units;
    weights = new double[units.columns()];
    Arrays.fill(weights, 1.0 / units.inputs());
    Problem.Builder program = Problem.builder("common weights");
    Linear.Builder inputs = new Linear.Builder();
    for (int k = 0; k < units.columns(); k++) {
      program.variable(Variable.real("weight" + k, 0, Double.POSITIVE_INFINITY));
      inputs.add(k, k < units.inputs() ? 1 : 0);
    }
    program.variable(Variable.real("rise", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    program.constraint(Constraint.exactly("inputs", inputs.build(), 1));
    for (int i = 0; i < units.size(); i++) {
      program.constraint(Constraint.atMost("cap" + i, excess(i, 1), 0));
    }
    optimizer = run.optimizer(program.build());
  }

  /** Empty if the run was stopped. */
  static Optional<CommonWeights> of(Units units, Run run) {
    CommonWeights search = new CommonWeights(units, run);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double level = search.least();
      Linear rise = Linear.of(units.columns());
      Outcome outcome =
          search.optimizer.minimize(
              Subproblem.minimizing(rise.times(-1)).subjectTo(search.floors(level, rise)));
      if (!outcome.isOptimal()) {
        if (run.isStopped()) {
          return Optional.empty();
        }
        break;
      }
      search.weights =
          Arrays.stream(outcome.point(), 0, units.columns()).map(w -> w > 1e-12 ? w : 0).toArray();
      if (search.least() <= level * (1 + 1e-10)) {
        return Optional.of(search);
      }
    }
    throw new SolverException("the common weights could not be proved best");
  }

  /** A column's weight, for data divided by their means. */
  double weight(int column) {
    return column < units.inputs()
        ? weights[column]
        : weights[column] / Arrays.stream(ratios()).max().orElseThrow();
  }

  Ranking ranking() {
    double[] ratios = ratios();
    double best = Arrays.stream(ratios).max().orElseThrow();
    Arrays.setAll(ratios, i -> ratios[i] > best * (1 - 1e-9) ? 1 : ratios[i] / best);
    return new Ranking(ratios, Sense.MAXIMIZE, 1e-8);
  }

  /** Whether clearly different weights give the worst as much. */
  boolean hasRivals() {
    List<Constraint> floors = floors(least() * (1 - 1e-10), Linear.ZERO);
    for (int k = 0; k < units.columns(); k++) {
      int column = k;
      if (Arrays.stream(units.data()).allMatch(unit -> unit[column] == 0)) {
        continue;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        Outcome outcome =
            optimizer.minimize(Subproblem.minimizing(Linear.of(k).times(sign)).subjectTo(floors));
        if (outcome.hasPoint() && Math.abs(outcome.point()[k] - weight(k)) > 1e-3) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Constraint> floors(double level, Linear rise) {
    List<Constraint> floors = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      Linear floor = new Linear.Builder().add(excess(i, level), 1).add(rise, -1).build();
      floors.add(Constraint.atLeast("floor" + i, floor, 0));
    }
    return floors;
  }

  /** Outputs less a multiple of the inputs, relative to the inputs under the present weights. */
  private Linear excess(int unit, double level) {
    double size = weighted(unit, 0, units.inputs());
    double[] terms = new double[units.columns()];
    Arrays.setAll(terms, k -> (k < units.inputs() ? -level : 1) * units.data()[unit][k] / size);
    return Linear.dense(terms);
  }

  private double least() {
    var ratios = Arrays.stream(ratios()).summaryStatistics();
    return ratios.getMin() / ratios.getMax();
  }

  private double[] ratios() {
    double[] ratios = new double[units.size()];
    Arrays.setAll(
        ratios, i -> weighted(i, units.inputs(), units.columns()) / weighted(i, 0, units.inputs()));
    return ratios;
  }

  private double weighted(int unit, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += weights[k] * units.data()[unit][k];
    }
    return sum;
  }
}
