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

  private final double[][] columns;
  private final double[] alphas;
  private final Loss loss;

  Merger(Pairs pairs, double[][] weights) {
    this.pairs = pairs;
    this.weights = weights;
    size = weights.length;
    columns = Arrays.stream(weights).map(pairs::column).toArray(double[][]::new);
    alphas = new double[pairs.count];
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
  private void add(int x, int worseIn, Pairs.Batch others) {
    for (int partner = 0; partner < size; partner++) {
      int q = Math.min(partner, worseIn);
      int r = Math.max(partner, worseIn);
      if (q < r) {
        findTies(columns[q], columns[r], x, others);
        curves[q * size + r].add(alphas, others.errors, others.size, q == worseIn ? 0 : 1);
      }
    }
  }

  /** The α at which x and each other point have the same α q + (1 - α) r. */
  private void findTies(double[] q, double[] r, int x, Pairs.Batch others) {
    for (int i = 0; i < others.size; i++) {
      double inQ = Math.abs(q[x] - q[others.points[i]]);
      double inR = Math.abs(r[x] - r[others.points[i]]);
      alphas[i] = inR / (inQ + inR);
    }
  }
}
