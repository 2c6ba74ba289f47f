package org.goalpost.method.ranking;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.goalpost.core.problem.Alternatives.Criterion;
import org.goalpost.core.problem.Sense;
import org.goalpost.method.ranking.table.Contest;
import org.goalpost.method.ranking.table.Ranking;

/**
 * How far each alternative falls short of each aspiration, as a share of the criterion's range.
 * Ranges are those of the whole table, so that barring an alternative moves no other.
 */
final class Misses {
  /** Scores that agree this closely differ by rounding alone. */
  static final double TIE = 1e-10;

  private final double[][] misses;
  private final double[] weights;
  private final double[] merit;
  private final boolean[] flat;

  Misses(Contest contest) {
    int count = contest.criteria().size();
    misses = new double[contest.size()][count];
    weights = contest.criteria().stream().mapToDouble(Criterion::weight).toArray();
    merit = new double[contest.size()];
    flat = new boolean[count];
    for (int j = 0; j < count; j++) {
      int column = j;
      Criterion criterion = contest.criteria().get(j);
      double sign = criterion.sense().sign();
      DoubleSummaryStatistics loss =
          contest.table().rows().stream()
              .mapToDouble(r -> sign * r.mean(column))
              .summaryStatistics();
      double range = loss.getMax() - loss.getMin();
      // Means of different outcomes may differ in the last place, which is no range.
      double noise = 4 * Math.ulp(Math.max(Math.abs(loss.getMin()), Math.abs(loss.getMax())));
      flat[j] = range <= noise;
      double target = sign * criterion.aspiration().orElse(sign * loss.getMin());
      for (int i = 0; i < contest.size() && !flat[j]; i++) {
        double value = sign * contest.rows().get(i).mean(j);
        misses[i][j] = value - target <= 4 * Math.ulp(value) ? 0 : (value - target) / range;
        merit[i] += (loss.getMax() - value) / range;
      }
    }
  }

  int size() {
    return misses.length;
  }

  double of(int row, int criterion) {
    return misses[row][criterion];
  }

  /** Whether all alternatives have one value. */
  boolean isFlat(int criterion) {
    return flat[criterion];
  }

  /** Larger for an alternative than for any that it dominates. */
  double merit(int row) {
    return merit[row];
  }

  double[] weights() {
    return weights.clone();
  }

  /** The weights, with one changed. */
  double[] weights(int criterion, double weight) {
    double[] changed = weights();
    changed[criterion] = weight;
    return changed;
  }

  /** (1 - lambda) times the largest weighted miss, plus lambda times their sum. */
  double score(int row, double lambda, double[] by) {
    double largest = 0;
    double sum = 0;
    for (int j = 0; j < by.length; j++) {
      largest = Math.max(largest, by[j] * misses[row][j]);
      sum += by[j] * misses[row][j];
    }
    return (1 - lambda) * largest + lambda * sum;
  }

  Ranking ranking(double lambda, double[] by) {
    double[] scores = new double[size()];
    Arrays.setAll(scores, row -> score(row, lambda, by));
    return new Ranking(scores, Sense.MINIMIZE, TIE);
  }
}
