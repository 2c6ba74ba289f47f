package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.analysis.statistics.Interval;

/**
 * One objective over several batches. Each cvar is that of all their scenarios together, and each
 * batch has its own part in it, so the batches' spread gives an interval.
 */
final class Figure {
  private record Outcome(double value, double weight) {}

  private final double[] sizes;
  private final double[] thresholds;
  private final double[] values;

  /** The sizes are the batches' numbers of scenarios. */
  Figure(List<Reading> readings, double[] sizes) {
    this.sizes = sizes.clone();
    // A loss may hold no variable in some batch, and has then become a number there.
    boolean alike =
        readings.stream().map(reading -> reading.tails().size()).distinct().count() == 1;
    thresholds = alike ? thresholds(readings, sizes) : new double[0];
    values =
        readings.stream()
            .mapToDouble(
                one -> one.valueAt(alike ? thresholds : thresholds(List.of(one), new double[] {1})))
            .toArray();
  }

  /** The value at risk of each cvar. */
  double[] thresholds() {
    return thresholds.clone();
  }

  double value() {
    return interval(0.5).estimate();
  }

  Interval interval(double confidence) {
    return Interval.ofMean(values, sizes, confidence);
  }

  /** This less another over the same batches, whose shared luck cancels. */
  Interval less(Figure other, double confidence) {
    double[] differences =
        IntStream.range(0, values.length)
            .mapToDouble(b -> difference(values[b], other.values[b]))
            .toArray();
    return Interval.ofMean(differences, sizes, confidence);
  }

  /** Figures that agree to nine digits differ only by a solver's rounding. */
  static double difference(double one, double other) {
    double size = Math.max(Math.abs(one), Math.abs(other));
    return Math.abs(one - other) < 1e-9 * size ? 0 : one - other;
  }

  private static double[] thresholds(List<Reading> readings, double[] sizes) {
    return IntStream.range(0, readings.get(0).tails().size())
        .mapToDouble(j -> quantile(readings.stream().map(r -> r.tails().get(j)).toList(), sizes))
        .toArray();
  }

  private static double quantile(List<Reading.Tail> tails, double[] sizes) {
    List<Outcome> all = new ArrayList<>();
    for (int b = 0; b < tails.size(); b++) {
      Reading.Tail tail = tails.get(b);
      for (int s = 0; s < tail.outcomes().length; s++) {
        all.add(new Outcome(tail.outcomes()[s], sizes[b] * tail.probabilities()[s]));
      }
    }
    all.sort(Comparator.comparingDouble(Outcome::value));
    double below = tails.get(0).level() * all.stream().mapToDouble(Outcome::weight).sum();
    for (Outcome outcome : all) {
      below -= outcome.weight();
      if (below <= 0) {
        return outcome.value();
      }
    }
    return all.get(all.size() - 1).value();
  }
}
