package org.goalpost.core.optimizer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.goalpost.core.optimizer.quadratic.Hessian;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;

/**
 * The matrix Q of a variance x'Qx, worked out once for each quantity. That of a one-sided variance
 * counts the scenarios above the centre, so it depends on the point.
 */
final class Moments {
  private record Key(Uncertain loss, Risk.Deviation deviation) {}

  private final Map<Key, Hessian> known = new ConcurrentHashMap<>();
  private final int variables;

  Moments(int variables) {
    this.variables = variables;
  }

  Hessian of(Risk risk, double[] point) {
    if (risk.deviation().isOneSided()) {
      double[] deviations = risk.deviations(point);
      boolean none = Arrays.stream(deviations).allMatch(deviation -> deviation == 0);
      return compute(risk, s -> none || deviations[s] > 0);
    }
    return known.computeIfAbsent(
        new Key(risk.loss(), risk.deviation()), k -> compute(risk, s -> true));
  }

  /** The variables that any of these depend on, in order. */
  static int[] support(List<Risk> risks) {
    BitSet used = new BitSet();
    for (Risk risk : risks) {
      for (Expression outcome : risk.loss().outcomes()) {
        Linear row = (Linear) outcome;
        for (int i = 0; i < row.size(); i++) {
          used.set(row.variable(i));
        }
      }
    }
    return used.stream().toArray();
  }

  private Hessian compute(Risk risk, IntPredicate counts) {
    List<Linear> outcomes = risk.loss().outcomes().stream().map(Linear.class::cast).toList();
    double[] probabilities = new double[outcomes.size()];
    Arrays.setAll(probabilities, risk.loss()::probability);
    double[] lessCentre = new double[variables];
    Dense.addAll(lessCentre, outcomes, probabilities, risk.deviation().isCentred() ? -1 : 0);
    Hessian sum = new Hessian(support(List.of(risk)));
    for (int s = 0; s < probabilities.length; s++) {
      if (counts.test(s)) {
        double[] deviation = lessCentre.clone();
        Dense.addAll(deviation, List.of(outcomes.get(s)), new double[] {1}, 1);
        sum.addSquare(deviation, probabilities[s]);
      }
    }
    return sum;
  }
}
