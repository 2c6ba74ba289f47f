package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;

/**
 * A risk function inside an objective. Its value is the largest weighted sum of its outcomes, over
 * the weights that it allows (Balbás, Balbás and Balbás 2010, equation 4).
 *
 * @param objective its position
 * @param function a {@link Risk}, or the {@link Maximum} of a worst case
 */
record RiskTerm(int objective, double factor, Expression function) {
  private static final double SLACK = 1e-6;

  /** Several maxima in one sum are kinks such as {@code abs}, not a worst case. */
  static List<RiskTerm> in(int objective, Expression loss) {
    List<Combination.Term> terms =
        loss instanceof Combination sum ? sum.terms() : List.of(new Combination.Term(1, loss));
    return terms.stream()
        .filter(
            t ->
                t.function() instanceof Risk
                    || (t.function() instanceof Maximum && terms.size() == 1))
        .map(t -> new RiskTerm(objective, t.factor(), t.function()))
        .toList();
  }

  List<Expression> outcomes() {
    return function instanceof Risk risk
        ? risk.loss().outcomes()
        : ((Maximum) function).arguments();
  }

  /** If so, its weights are its derivatives, and need no solve. */
  boolean isSmooth() {
    return function instanceof Risk risk && risk.isQuadratic();
  }

  /** The same function of other outcomes. */
  Expression of(List<? extends Expression> others) {
    return function instanceof Risk risk
        ? risk.of(new Uncertain(others, probabilities(risk)))
        : Expressions.max(others);
  }

  /** Weights that give its value at a point; one of the choices, at a kink. */
  double[] weightsAt(double[] point) {
    if (function instanceof Risk risk) {
      return risk.sensitivities(point);
    }
    double[] weights = new double[outcomes().size()];
    IntStream.range(0, weights.length)
        .boxed()
        .max(Comparator.comparingDouble(s -> outcomes().get(s).value(point)))
        .ifPresent(worst -> weights[worst] = 1);
    return weights;
  }

  /** Whether the weights are among those that the function takes its largest sum over. */
  boolean allows(double[] weights) {
    double total = Arrays.stream(weights).sum();
    if (!(function instanceof Risk risk)) {
      return Math.abs(total - 1) <= SLACK && Arrays.stream(weights).allMatch(w -> w >= -SLACK);
    }
    if (risk.isQuadratic()) {
      return true;
    }
    double[] densities = new double[weights.length];
    Arrays.setAll(densities, s -> weights[s] / risk.loss().probability(s));
    if (risk.measure() == Risk.Measure.SEMIDEVIATION) {
      var range = Arrays.stream(densities).summaryStatistics();
      return Math.abs(total) <= SLACK && range.getMax() - range.getMin() <= 1 + 100 * SLACK;
    }
    return Math.abs(total - 1) <= SLACK && keepsDistortion(weights, densities);
  }

  /** No set of scenarios may weigh more than the risk of losing 1 in just those. */
  private boolean keepsDistortion(double[] weights, double[] densities) {
    Risk risk = (Risk) function;
    List<Integer> densest = new ArrayList<>(IntStream.range(0, weights.length).boxed().toList());
    densest.sort(Comparator.comparingDouble(s -> -densities[s]));
    double weight = 0;
    double chance = 0;
    for (int s : densest) {
      weight += weights[s];
      chance = Math.min(1, chance + risk.loss().probability(s));
      var bet =
          new Uncertain(
              List.of(Linear.constant(1), Linear.ZERO), new double[] {chance, 1 - chance});
      if (weight > risk.of(bet).value(new double[0]) + SLACK) {
        return false;
      }
    }
    return true;
  }

  private static double[] probabilities(Risk risk) {
    return IntStream.range(0, risk.loss().outcomes().size())
        .mapToDouble(risk.loss()::probability)
        .toArray();
  }
}
