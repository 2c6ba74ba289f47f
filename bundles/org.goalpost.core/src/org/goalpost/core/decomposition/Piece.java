package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Risk;

/**
 * A convex function of the design and the scenarios' costs, which never falls as a cost rises. The
 * master has one column for it, held above its tangents.
 *
 * @param unit what 1 in that column is worth
 */
record Piece(Expression function, double unit) {
  /** Its tangent at an estimate, with each scenario's cost replaced by that scenario's cut. */
  Cut tangent(CutPool.Estimate estimate) {
    double[] point = estimate.point();
    double[] slopes = new double[point.length - estimate.cuts().size()];
    addSlopes(function, 1, estimate, slopes);
    return new Cut(function.value(point) - new Cut(0, slopes).at(point), slopes);
  }

  private static void addSlopes(
      Expression expression, double weight, CutPool.Estimate estimate, double[] slopes) {
    double[] point = estimate.point();
    if (expression instanceof Linear linear) {
      for (int t = 0; t < linear.size(); t++) {
        double factor = weight * linear.coefficient(t);
        if (linear.variable(t) < slopes.length) {
          slopes[linear.variable(t)] += factor;
        } else {
          double[] own = estimate.cuts().get(linear.variable(t) - slopes.length).slopes();
          Arrays.setAll(slopes, k -> slopes[k] + factor * own[k]);
        }
      }
    } else if (expression instanceof Combination sum) {
      addSlopes(sum.linear(), weight, estimate, slopes);
      sum.terms()
          .forEach(term -> addSlopes(term.function(), weight * term.factor(), estimate, slopes));
    } else if (expression instanceof Maximum maximum) {
      Expression largest =
          Collections.max(
              maximum.arguments(), Comparator.comparingDouble(part -> part.value(point)));
      addSlopes(largest, weight, estimate, slopes);
    } else {
      Risk risk = (Risk) expression;
      double[] weights = risk.sensitivities(point);
      for (int s = 0; s < weights.length; s++) {
        if (weights[s] != 0) {
          addSlopes(risk.loss().outcomes().get(s), weight * weights[s], estimate, slopes);
        }
      }
    }
  }
}
