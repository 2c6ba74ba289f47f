package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;

/**
 * Replaces what is uncertain by its mean, innermost formula first: a price times a demand becomes
 * the mean price times the mean demand. A formula is tried with each outcome of just those factors
 * that it asks about, so twenty factors do not take a million evaluations.
 */
final class Averaging {
  /** A factor that a formula has asked about, and which of its possible outcomes is being tried. */
  private record Trial(Factor factor, int turn) {
    int outcome() {
      return factor.possible[turn];
    }
  }

  private final List<Trial> trials = new ArrayList<>();
  private int depth;

  /** A number's mean. A member, condition or set has none, and stays as it is. */
  Term of(Term term) {
    long needs = term.needs() & ~Term.SCENARIO;
    if (term.isUncertain() && term instanceof Data data) {
      return new Data(
          needs,
          frame -> {
            double[] mean = {0};
            each(() -> data.at(frame), (value, weight) -> mean[0] += weight * value);
            return mean[0];
          });
    } else if (term.isUncertain() && term instanceof Amount amount) {
      return new Amount(
          needs,
          (sum, factor, frame) ->
              each(() -> amount.at(frame), (value, weight) -> sum.add(value, factor * weight)));
    }
    return term;
  }

  /** The outcome being tried; outside any number, as in a rule's filter, the likeliest. */
  int outcome(Factor factor) {
    if (depth == 0) {
      return factor.likeliest();
    }
    for (Trial trial : trials) {
      if (trial.factor() == factor) {
        return trial.outcome();
      }
    }
    trials.add(new Trial(factor, 0));
    return factor.possible[0];
  }

  private <T> void each(Supplier<T> formula, ObjDoubleConsumer<T> weighed) {
    int outer = trials.size();
    depth++;
    try {
      do {
        T value = formula.get();
        double weight = 1;
        for (Trial trial : trials.subList(outer, trials.size())) {
          weight *= trial.factor().probabilities[trial.outcome()];
        }
        weighed.accept(value, weight);
      } while (advance(outer));
    } finally {
      depth--;
      trials.subList(outer, trials.size()).clear();
    }
  }

  private boolean advance(int outer) {
    while (trials.size() > outer) {
      Trial last = trials.remove(trials.size() - 1);
      if (last.turn() + 1 < last.factor().possible.length) {
        trials.add(new Trial(last.factor(), last.turn() + 1));
        return true;
      }
    }
    return false;
  }
}
