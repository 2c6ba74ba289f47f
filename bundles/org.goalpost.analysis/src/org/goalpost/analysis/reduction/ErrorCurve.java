package org.goalpost.analysis.reduction;

import java.util.Arrays;
import java.util.Comparator;
import org.goalpost.analysis.Ranks;

/**
 * The error of merging two objectives into α q + (1 - α) r, as a step function of α. Each pair of
 * points is spoilt either up to some α or from some α on.
 *
 * <p>When the steps grow too many to keep, they are rounded to a grid. The curve is then still
 * exact at the middle of each cell.
 */
final class ErrorCurve {
  /** An open range of α with the same errors. */
  record Range(double from, double to, Loss loss) {
    double middle() {
      return (from + to) / 2;
    }
  }

  static final int CELLS = 1024;

  /** A narrower range is only the rounding between two steps that coincide. */
  private static final double NARROWEST = 1e-9;

  /** A place has a maximum and a sum for the pairs spoilt up to it, then for those from it on. */
  private static final int FIELDS = 4;

  private final int mostSteps;
  private double[] places = new double[16];
  private double[] errors = new double[16 * FIELDS];
  private int steps;
  private boolean rounded;

  ErrorCurve(int mostSteps) {
    this.mostSteps = mostSteps;
  }

  /** Adds pairs that are spoilt from their α on if {@code side} is 1, and up to it if 0. */
  void add(double[] alphas, double[] pairErrors, int count, int side) {
    int i = 0;
    for (; i < count && hasRoom(); i++) {
      places[steps] = alphas[i];
      merge(errors, steps++ * FIELDS + 2 * side, pairErrors[i], pairErrors[i]);
    }
    double[] grid = errors;
    for (; i < count; i++) {
      merge(grid, cell(alphas[i]) * FIELDS + 2 * side, pairErrors[i], pairErrors[i]);
    }
  }

  /** The range with the least error on top of a constant one; of several, the widest. */
  Range best(Loss constant, Measure measure) {
    int[] ranks = Ranks.distinct(Arrays.copyOf(places, steps));
    int[] order = new int[steps];
    for (int step = 0; step < steps; step++) {
      order[ranks[step]] = step;
    }
    Loss[] later = new Loss[steps + 1];
    later[steps] = constant;
    for (int i = steps - 1; i >= 0; i--) {
      later[i] = later[i + 1].plus(loss(order[i], 0));
    }
    Comparator<Range> better = order(measure);
    Range best = new Range(0, 0, new Loss(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    Loss earlier = Loss.NONE;
    double from = 0;
    for (int i = 0; i <= steps; i++) {
      if (i < steps && loss(order[i], 0).sum() + loss(order[i], 1).sum() == 0) {
        continue;
      }
      Range range = new Range(from, i < steps ? places[order[i]] : 1, earlier.plus(later[i]));
      if (range.to() - from > NARROWEST && better.compare(range, best) < 0) {
        best = range;
      }
      from = range.to();
      earlier = i < steps ? earlier.plus(loss(order[i], 1)) : earlier;
    }
    return best;
  }

  static Comparator<Range> order(Measure measure) {
    return Comparator.comparing(Range::loss, measure.order())
        .thenComparingDouble(range -> range.from() - range.to());
  }

  private Loss loss(int step, int side) {
    return new Loss(errors[step * FIELDS + 2 * side], errors[step * FIELDS + 2 * side + 1]);
  }

  /** Whether one more step can be kept as it is. If not, the curve is now rounded. */
  private boolean hasRoom() {
    if (!rounded && steps == places.length) {
      makeRoom();
    }
    return !rounded;
  }

  private void makeRoom() {
    if (steps < mostSteps) {
      places = Arrays.copyOf(places, 2 * steps);
      errors = Arrays.copyOf(errors, 2 * steps * FIELDS);
      return;
    }
    double[] grid = new double[(CELLS + 1) * FIELDS];
    for (int step = 0; step < steps; step++) {
      for (int field = 0; field < FIELDS; field += 2) {
        int at = step * FIELDS + field;
        merge(grid, cell(places[step]) * FIELDS + field, errors[at], errors[at + 1]);
      }
    }
    errors = grid;
    steps = CELLS + 1;
    places = new double[steps];
    Arrays.setAll(places, cell -> (double) cell / CELLS);
    rounded = true;
  }

  private static int cell(double alpha) {
    return (int) (alpha * CELLS + 0.5);
  }

  private static void merge(double[] errors, int at, double maximum, double sum) {
    if (maximum > errors[at]) {
      errors[at] = maximum;
    }
    errors[at + 1] += sum;
  }
}
