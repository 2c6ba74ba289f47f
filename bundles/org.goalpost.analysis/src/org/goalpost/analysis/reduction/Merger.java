package org.goalpost.analysis.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.goalpost.analysis.reduction.ErrorCurve.Range;

/** One step of the greedy aggregation: the errors of merging any two of the current objectives. */
final class Merger {
  /** All curves together keep about this many steps, of 40 bytes each, before they round. */
  private static final int MOST_STEPS = 1 << 20;

  private final Pairs pairs;
  private final double[][] weights;
  private final int size;

  /** For objectives q < r, at q * size + r. */
  private final ErrorCurve[] curves;

  /** The current objectives, point after point. */
  private final double[] values;

  private final Loss loss;

  Merger(Pairs pairs, double[][] weights) {
    this.pairs = pairs;
    this.weights = weights;
    size = weights.length;
    double[][] columns = Arrays.stream(weights).map(pairs::column).toArray(double[][]::new);
    values = new double[pairs.count * size];
    Arrays.setAll(values, at -> columns[at % size][at / size]);
    curves = new ErrorCurve[size * size];
    int share = Math.max(ErrorCurve.CELLS, MOST_STEPS / Math.max(1, size * (size - 1) / 2));
    Arrays.setAll(curves, at -> new ErrorCurve(share));
    loss = size > 1 ? pairs.loss(columns, this::add) : pairs.loss(columns);
  }

  /** The objectives before the step. */
  Reduction current() {
    return pairs.reduction(weights, loss);
  }

  /** The best range for the weight of q, when it merges with a later objective r. */
  Range best(int q, int r, Measure measure) {
    return curves[q * size + r].best(loss, measure);
  }

  /** The weights after the best merger, whose α is the middle of its best range. */
  double[][] merged(Measure measure) {
    Comparator<Range> order = ErrorCurve.order(measure);
    int chosen = 1;
    Range best = best(0, 1, measure);
    for (int at = chosen + 1; at < curves.length; at++) {
      if (at / size < at % size) {
        pairs.effort.spend(ErrorCurve.CELLS);
        Range range = best(at / size, at % size, measure);
        if (order.compare(range, best) < 0) {
          best = range;
          chosen = at;
        }
      }
    }
    double alpha = best.middle();
    double[] first = weights[chosen / size];
    double[] second = weights[chosen % size];
    double[] both = new double[first.length];
    Arrays.setAll(both, j -> alpha * first[j] + (1 - alpha) * second[j]);
    List<double[]> next = new ArrayList<>(Arrays.asList(weights));
    next.set(chosen / size, both);
    next.remove(chosen % size);
    return next.toArray(double[][]::new);
  }

  /**
   * Only a pair that one objective alone keeps apart can be spoilt: when that objective's weight w
   * is so small that w × excess <= (1 - w) × the lead in its partner.
   */
  private void add(int x, int y, int worseIn, double error) {
    double excess = values[x * size + worseIn] - values[y * size + worseIn];
    for (int i = 0; i < size - 1; i++) {
      // The partners skip worseIn; arithmetic does that faster than branches, which would be
      // random.
      int before = (i - worseIn) >>> 31;
      int partner = i + 1 - before;
      double lead = values[y * size + partner] - values[x * size + partner];
      double alpha = (before * excess + (1 - before) * lead) / (lead + excess);
      int curve = before * (partner * size + worseIn) + (1 - before) * (worseIn * size + partner);
      curves[curve].add(alpha, before, error);
    }
  }
}
