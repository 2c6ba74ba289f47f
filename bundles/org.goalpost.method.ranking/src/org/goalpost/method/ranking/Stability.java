package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Where the winner changes. Scores are piecewise linear, so each limit is worked out, not sampled.
 */
final class Stability {
  /** A weight beyond which a rival is ahead. */
  record Limit(double weight, int rival) {}

  /** A stretch of lambda with the same winners. */
  record Reign(double from, double to, List<Integer> winners) {}

  private final Misses misses;

  Stability(Misses misses) {
    this.misses = misses;
  }

  /** Walks along the lower envelope of the lines score(lambda), from 0 to 1. */
  List<Reign> reigns() {
    double[] weights = misses.weights();
    double[] start = new double[misses.size()];
    double[] slope = new double[misses.size()];
    for (int i = 0; i < start.length; i++) {
      start[i] = misses.score(i, 0, weights);
      slope[i] = misses.score(i, 1, weights) - start[i];
    }
    List<Reign> reigns = new ArrayList<>();
    int leader = misses.ranking(0, weights).winners().get(0);
    double from = 0;
    while (leader >= 0) {
      double to = 1;
      int next = -1;
      for (int i = 0; i < start.length; i++) {
        double gain = slope[leader] - slope[i];
        if (gain > Misses.TIE * (start[leader] + slope[leader])) {
          double crossing = Math.max(from, (start[i] - start[leader]) / gain);
          if (crossing < to) {
            to = crossing;
            next = i;
          }
        }
      }
      if (to - from > 1e-9) {
        reigns.add(new Reign(from, to, misses.ranking((from + to) / 2, weights).winners()));
        from = to;
      }
      leader = next;
    }
    return reigns;
  }

  /** The nearest weight, above or below the present one, at which the winner is overtaken. */
  Optional<Limit> limit(int winner, int criterion, double lambda, boolean up) {
    double now = misses.weights()[criterion];
    Optional<Limit> nearest = Optional.empty();
    for (int rival = 0; rival < misses.size(); rival++) {
      double weight = overtaking(winner, rival, criterion, lambda, up);
      if (Double.isFinite(weight)
          && (nearest.isEmpty()
              || Math.abs(weight - now) < Math.abs(nearest.get().weight() - now))) {
        nearest = Optional.of(new Limit(weight, rival));
      }
    }
    return nearest;
  }

  /** The rival's lag is linear in the weight, but for one kink in each of the two scores. */
  private double overtaking(int winner, int rival, int criterion, double lambda, boolean up) {
    DoubleUnaryOperator own = t -> misses.score(winner, lambda, misses.weights(criterion, t));
    DoubleUnaryOperator lag =
        t -> misses.score(rival, lambda, misses.weights(criterion, t)) - own.applyAsDouble(t);
    double now = misses.weights()[criterion];
    double side = up ? 1 : -1;
    double[] corners =
        DoubleStream.of(0, kink(winner, criterion), kink(rival, criterion))
            .filter(t -> Double.isFinite(t) && side * (t - now) > 0)
            .map(t -> side * t)
            .sorted()
            .map(t -> side * t)
            .toArray();
    double from = now;
    double before = Math.max(0, lag.applyAsDouble(now));
    for (double to : corners) {
      double after = lag.applyAsDouble(to);
      if (after < -Misses.TIE * own.applyAsDouble(to)) {
        return from + (to - from) * before / (before - after);
      }
      from = to;
      before = Math.max(0, after);
    }
    double closing = misses.of(winner, criterion) - misses.of(rival, criterion);
    if (!up || closing <= Misses.TIE * misses.of(winner, criterion)) {
      return Double.NaN;
    }
    return from + before / closing;
  }

  /** The weight from which this criterion's miss is the row's largest. */
  private double kink(int row, int criterion) {
    return misses.score(row, 0, misses.weights(criterion, 0)) / misses.of(row, criterion);
  }
}
