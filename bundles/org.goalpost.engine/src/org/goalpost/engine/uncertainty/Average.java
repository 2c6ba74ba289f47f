package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;

/**
 * A sum of means and cvars, with the cvars set apart. A sample's mean is right on average, but its
 * cvar is too low, since its threshold is fitted to that very sample. With a threshold v from
 * elsewhere, v + E max(x - v, 0) / (1 - level) is a mean, and never below the true cvar.
 */
record Average(Expression rest, List<Tail> tails) {
  record Tail(double factor, double level, Uncertain loss) {}

  static Average of(Expression expression) {
    List<Expression> rest = new ArrayList<>();
    List<Tail> tails = new ArrayList<>();
    List<Combination.Term> terms = List.of(new Combination.Term(1, expression));
    if (expression instanceof Combination sum) {
      rest.add(sum.linear());
      terms = sum.terms();
    }
    for (Combination.Term term : terms) {
      if (term.function() instanceof Risk risk && risk.measure() == Risk.Measure.CVAR) {
        tails.add(new Tail(term.factor(), risk.level(), risk.loss()));
      } else {
        rest.add(term.function().times(term.factor()));
      }
    }
    return new Average(Expressions.sum(rest), tails);
  }

  /** With one threshold for each cvar. Any will do for a bound, so one that is missing is 0. */
  Expression pinned(double[] thresholds) {
    List<Expression> parts = new ArrayList<>(List.of(rest));
    for (int j = 0; j < tails.size(); j++) {
      Tail tail = tails.get(j);
      double v = j < thresholds.length ? thresholds[j] : 0;
      Expression excess = tail.loss().downside(Linear.constant(v));
      parts.add(excess.times(1 / (1 - tail.level())).plus(v).times(tail.factor()));
    }
    return Expressions.sum(parts);
  }

  Reading at(double[] point) {
    return new Reading(
        rest.value(point),
        tails.stream()
            .map(
                tail ->
                    reading(
                        tail,
                        tail.loss().outcomes().stream().mapToDouble(x -> x.value(point)).toArray()))
            .toList());
  }

  static Reading.Tail reading(Tail tail, double[] outcomes) {
    double[] probabilities =
        IntStream.range(0, outcomes.length).mapToDouble(tail.loss()::probability).toArray();
    return new Reading.Tail(tail.factor(), tail.level(), outcomes, probabilities);
  }

  /** The a for which the rest is a constant plus a times the mean of this loss, if there is one. */
  OptionalDouble shareOf(Uncertain loss) {
    if (!(rest instanceof Linear own)) {
      return OptionalDouble.empty();
    } else if (own.size() == 0) {
      return OptionalDouble.of(0);
    }
    if (!(loss.mean() instanceof Linear mean) || mean.size() != own.size()) {
      return OptionalDouble.empty();
    }
    double share = own.coefficient(0) / mean.coefficient(0);
    boolean same =
        IntStream.range(0, own.size())
            .allMatch(
                i ->
                    own.variable(i) == mean.variable(i)
                        && Math.abs(own.coefficient(i) / mean.coefficient(i) / share - 1) < 1e-9);
    return same ? OptionalDouble.of(share) : OptionalDouble.empty();
  }
}
