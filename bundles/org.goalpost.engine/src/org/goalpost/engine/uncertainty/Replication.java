package org.goalpost.engine.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.decomposition.Designs;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.language.source.TwoStage;

/**
 * One replication of Mak, Morton and Wood (1999): on a sample of its own, how much better than the
 * chosen design is the best one? On average that is no less than the true gap, since the design's
 * value there is right on average, and the best value too good.
 *
 * @param number from 1
 * @param thresholds of the objective's cvars; they must not come from this sample
 */
@SuppressWarnings("ArrayRecordComponent")
record Replication(
    int number, int size, String objective, double[] design, double[] thresholds, double seconds) {

  /**
   * What was found, as losses: a maximised objective has its sign turned.
   *
   * @param fails whether the chosen design cannot keep the rules in this sample
   * @param chosen its loss, or a bound above that; not a number if there is none
   * @param bound a proved bound below the best loss, which stands in for it if the solve was cut
   *     short; negative infinity if there is none
   * @param open how far the best loss found is above that bound
   * @param same whether the best design found is the chosen one
   */
  record Finding(
      boolean fails, double chosen, double bound, double open, boolean proved, boolean same) {
    static Finding none(boolean fails) {
      return new Finding(fails, Double.NaN, Double.NEGATIVE_INFINITY, 0, false, false);
    }

    double gap() {
      return Math.max(0, Figure.difference(chosen, bound));
    }
  }

  Finding run(StochasticModel whole) {
    StochasticModel model = whole.forSeconds(seconds);
    if (model.isSpent()) {
      return Finding.none(false);
    }
    TwoStage made = model.compile(Batch.replication(model.seed(), number, size).outlook());
    Aim aim =
        Aim.of(made).stream().filter(a -> a.name().equals(objective)).findFirst().orElseThrow();
    Outcome chosen = Tryout.run(model, made.problem(), design, List.of(aim.loss(thresholds)));
    if (!chosen.hasPoint()) {
      return Finding.none(chosen.status() == Status.INFEASIBLE);
    }
    Outcome best =
        model.minimize(
            made.problem(), List.of(aim.loss(new double[0])), Optional.of(chosen.point()));
    boolean same = best.hasPoint() && isSame(Designs.of(made.problem(), best.point()), design);
    double open = best.hasPoint() && !best.isOptimal() ? best.value() - best.bound() : 0;
    return new Finding(
        false, clean(chosen.value()), clean(best.bound()), open, best.isOptimal(), same);
  }

  /** A downside of 0 comes back from a solver as the rounding of far larger costs. */
  private static double clean(double loss) {
    return Math.abs(loss) < 1e-9 ? 0 : loss;
  }

  static boolean isSame(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(k -> isSame(one[k], other[k]));
  }

  static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= 1e-7 * Math.max(1, Math.abs(one));
  }
}
