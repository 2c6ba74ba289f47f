package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.solver.Program;

/**
 * A standard deviation s, split by scenario after Vielma, Dunning, Huchette and Lubin (2017): with
 * deviations d from the mean, {@code E z <= s} and {@code z >= d²/s} in each scenario. The tangent
 * at the standard score g = d/s is {@code z >= 2 g d - g² s}. It has no constant and no unit, so
 * the same tangents are as accurate for a variance of 1e-9 as for one of 1e11, and exact at 0.
 */
final class Cone implements Curve {
  private static final double[] FIRST_SCORES = {0.25, 0.6, 1, 1.5, 2.2};
  private static final double ACCURACY = 1e-9;

  private final Risk root;
  private final Uncertain loss;
  private final int scenarios;
  private final double unit;
  private final int stdev;

  /** The outcomes are the linear stand-ins of the root's own. */
  Cone(Risk root, List<Linear> outcomes, Tableau tableau) {
    this.root = root;
    loss = root.loss();
    scenarios = outcomes.size();
    unit = Scaling.unit(outcomes);
    Linear centre = root.deviation().isCentred() ? tableau.addMean(loss, unit) : Linear.ZERO;
    // One-sided, d is at least 0 and at least the excess; otherwise it is free, and equals it.
    double leastExcess = root.deviation().isOneSided() ? Double.NEGATIVE_INFINITY : 0;
    stdev = tableau.addFrom(0);
    Linear.Builder shares = new Linear.Builder().add(stdev, -1);
    for (int s = 0; s < scenarios; s++) {
      tableau.addFrom(root.deviation().isOneSided() ? 0 : Double.NEGATIVE_INFINITY);
      shares.add(tableau.addFrom(0), loss.probability(s));
      Linear.Builder excess = new Linear.Builder().add(outcomes.get(s), 1).add(centre, -1);
      tableau.add(excess.add(deviation(s), -unit).build(), leastExcess, 0);
    }
    tableau.add(shares.build(), Double.NEGATIVE_INFINITY, 0);
  }

  /** The stand-in, in the user's units. */
  Linear stdev() {
    return Linear.of(stdev).times(unit);
  }

  /** The true value of the column that stands in for it. */
  double columnValue(double[] point) {
    return root.value(point) / unit;
  }

  @Override
  public int column() {
    return stdev;
  }

  @Override
  public Approximation begin(Optional<double[]> start, List<Program.Row> cuts) {
    List<Tangents> terms = new ArrayList<>();
    for (int s = 0; s < scenarios; s++) {
      int scenario = s;
      Tangents term = new Tangents(1, score -> cut(scenario, score, cuts));
      for (double score : FIRST_SCORES) {
        term.add(score);
        term.add(root.deviation().isOneSided() ? 2 * score : -score);
      }
      terms.add(term);
    }
    start.ifPresent(point -> surround(point, terms));
    return values -> refine(values, terms);
  }

  private void surround(double[] point, List<Tangents> terms) {
    double spread = root.value(point);
    double[] deviations = root.deviations(point);
    for (int s = 0; s < scenarios && spread > 0; s++) {
      if (deviations[s] != 0) {
        terms.get(s).surround(deviations[s] / spread);
      }
    }
  }

  /** The standard deviation of the columns d, whatever the other columns hold. */
  double spread(double[] values) {
    double squares = 0;
    for (int s = 0; s < scenarios; s++) {
      squares += loss.probability(s) * values[deviation(s)] * values[deviation(s)];
    }
    return Math.sqrt(squares);
  }

  private void refine(double[] values, List<Tangents> terms) {
    double truth = spread(values);
    if (truth - values[stdev] <= ACCURACY * (truth + 1)) {
      return;
    }
    // Far from the cone, the solver's s says little about where to touch it.
    double spread = values[stdev] > 0.9 * truth ? values[stdev] : truth;
    for (int s = 0; s < scenarios; s++) {
      double score = values[deviation(s)] / spread;
      double tangent = 2 * score * values[deviation(s)] - score * score * values[stdev];
      if (tangent - values[deviation(s) + 1] > ACCURACY * truth) {
        terms.get(s).split(score);
      }
    }
  }

  private void cut(int scenario, double score, List<Program.Row> cuts) {
    if (score != 0) {
      Linear.Builder terms = new Linear.Builder().add(stdev, score * score);
      terms.add(deviation(scenario), -2 * score).add(deviation(scenario) + 1, 1);
      cuts.add(new Program.Row(terms.build(), 0, Double.POSITIVE_INFINITY));
    }
  }

  /** The column of d; that of z follows it. */
  private int deviation(int scenario) {
    return stdev + 1 + 2 * scenario;
  }
}
