package org.goalpost.core.optimizer;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.solver.Program;

/**
 * A distortion risk, which is the largest of finitely many weighted means of the outcomes. They are
 * far too many to list, so each is added where it is missed.
 */
final class Envelope implements Curve {
  /** Cuts between a solver's answer and the earlier ones damp its swings (Ben-Ameur and Neto). */
  private static final double[] TOWARDS_ANSWER = {0.5, 0.2, 0.05};

  private static final double ACCURACY = 1e-10;

  private final Risk risk;
  private final List<Linear> outcomes;
  private final double[] probabilities;
  private final double unit;
  private final int column;

  /** The outcomes are the linear stand-ins of the risk's own. */
  Envelope(Risk risk, List<Linear> outcomes, Tableau tableau) {
    probabilities = new double[outcomes.size()];
    Arrays.setAll(probabilities, risk.loss()::probability);
    this.risk = risk.of(new Uncertain(outcomes, probabilities));
    this.outcomes = outcomes;
    unit = Scaling.unit(outcomes);
    column = tableau.addFrom(Double.NEGATIVE_INFINITY);
    tableau.add(excess(probabilities), 0, Double.POSITIVE_INFINITY);
  }

  /** The stand-in, in the user's units. */
  Linear risk() {
    return Linear.of(column).times(unit);
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public Approximation begin(Optional<double[]> start, List<Program.Row> cuts) {
    Set<Integer> seen = new HashSet<>();
    Consumer<Linear> add =
        excess -> cuts.add(new Scaling(1 / unit, false).row(excess, 0, Double.POSITIVE_INFINITY));
    return new Approximation() {
      private double[] centre = {};

      @Override
      public void refine(double[] values) {
        Linear excess = excess(risk.sensitivities(values));
        // The same answer twice means that the solver's tolerance hides what is left.
        if (excess.value(values) >= -ACCURACY * (unit + Math.abs(unit * values[column]))
            || !seen.add(Arrays.hashCode(values))) {
          return;
        }
        add.accept(excess);
        double[] from = centre.length == 0 ? values : centre;
        for (double share : centre.length == 0 ? new double[0] : TOWARDS_ANSWER) {
          add.accept(excess(risk.sensitivities(between(from, values, share))));
        }
        centre = between(from, values, TOWARDS_ANSWER[1]);
      }

      @Override
      public void refineRay(double[] direction) {
        List<Linear> slopes = outcomes.stream().map(x -> x.plus(-x.offset())).toList();
        Linear excess =
            excess(risk.of(new Uncertain(slopes, probabilities)).sensitivities(direction));
        if (excess.value(direction) - excess.offset() < -1e-8 * unit) {
          add.accept(excess);
        }
      }
    };
  }

  /** The stand-in less a weighted mean of the outcomes. */
  private Linear excess(double[] weights) {
    double[] sum = new double[column + 1];
    sum[column] = unit;
    double offset = Dense.addAll(sum, outcomes, weights, -1);
    return Linear.dense(sum).plus(offset);
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, j -> from[j] + share * (to[j] - from[j]));
    return point;
  }
}
