package org.goalpost.method.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.goalpost.core.solver.SolverException;

/**
 * One unit's envelopment program, by the revised simplex method. It has a row for each criterion
 * and a column for each unit, so calling a solver would cost far more than the pivots do.
 *
 * <p>Rows are divided by the unit's own values. Variables are the units' shares, then a slack for
 * each criterion, then the factor, which stays first in the basis. The unit itself is the start.
 * The second phase maximises the slacks over the columns that leave the factor as it is.
 */
final class Envelopment {
  private static final double ZERO = 1e-10;
  private static final double PIVOT = 1e-9;

  private final double[][] data;
  private final int unit;
  private final int inputs;
  private final int criteria;
  private final int rows;
  private final boolean byInput;
  private final double[] scale;
  private final double[] right;
  private final int[] basis;
  private final double[] sizes;
  private final double[] prices;
  private double[][] inverse = new double[0][];
  private boolean secondPhase;

  Envelopment(Units units, int unit, boolean variableReturns, boolean byInput) {
    this.unit = unit;
    this.byInput = byInput;
    data = units.data();
    inputs = units.inputs();
    criteria = units.columns();
    rows = criteria + (variableReturns ? 1 : 0);
    scale = new double[rows];
    right = new double[rows];
    sizes = new double[rows];
    prices = new double[rows];
    Arrays.setAll(scale, k -> k < criteria && data[unit][k] > 0 ? 1 / data[unit][k] : 1);
    Arrays.setAll(right, k -> k == criteria ? 1 : isRadial(k) ? 0 : data[unit][k] * scale[k]);
    basis = new int[rows];
    basis[0] = data.length + criteria;
    basis[1] = unit;
    int input = firstPositive(0);
    int output = firstPositive(inputs);
    int next = 2;
    for (int k = 0; k < criteria; k++) {
      if ((k != input && k != output) || (variableReturns && !isRadial(k))) {
        basis[next++] = data.length + k;
      }
    }
  }

  /**
   * Finds the projection.
   *
   * @param likely the units to try first
   * @param possible all units that can be peers
   */
  Frontier.Projection solve(BitSet likely, BitSet possible) {
    BitSet slacks = new BitSet();
    slacks.set(data.length, data.length + criteria);
    BitSet first = (BitSet) likely.clone();
    first.or(slacks);
    BitSet all = (BitSet) possible.clone();
    all.or(first);
    BitSet neutral = optimize(first, all);
    double factor = times(right)[0] / sizes[0];
    secondPhase = true;
    optimize(neutral, neutral);
    double[] values = times(right);
    Map<Integer, Double> peers = new TreeMap<>();
    double[] left = new double[criteria];
    if (Math.abs(values[0] / sizes[0] - factor) > 1e-7 * factor) {
      throw failure();
    }
    for (int r = 1; r < rows; r++) {
      if (values[r] < -1e-7 * Math.max(1, factor)) {
        throw failure();
      }
      if (values[r] > PIVOT * factor && basis[r] < data.length) {
        peers.put(basis[r], values[r] / sizes[r]);
      } else if (values[r] > PIVOT * factor) {
        left[basis[r] - data.length] = values[r] / scale[basis[r] - data.length];
      }
    }
    return new Frontier.Projection(Math.abs(factor - 1) < PIVOT ? 1 : factor, peers, left);
  }

  /** Pivots until no column gains, and returns the columns that neither gain nor lose. */
  private BitSet optimize(BitSet first, BitSet all) {
    BitSet neutral = new BitSet();
    for (int pivots = 0; pivots < 2000 * rows; pivots++) {
      factorize();
      // Bland's rule is slow, but cannot cycle at a degenerate corner.
      boolean bland = pivots > 20 * rows;
      int entering = bland ? -1 : price(first, false, neutral);
      if (entering < 0) {
        neutral.clear();
        entering = price(all, bland, neutral);
      }
      if (entering < 0) {
        return neutral;
      }
      first.set(entering);
      basis[leaving(entering, bland)] = entering;
    }
    throw failure();
  }

  /** Inverts the basis afresh, so that no error builds up, and prices the rows. */
  private void factorize() {
    double[][] matrix = new double[rows][rows];
    for (int r = 0; r < rows; r++) {
      double[] column = column(basis[r]);
      sizes[r] = largest(column);
      for (int k = 0; k < rows; k++) {
        matrix[k][r] = column[k] / sizes[r];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-15).getSolver();
    if (!solver.isNonSingular()) {
      throw failure();
    }
    inverse = solver.getInverse().getData();
    Arrays.fill(prices, 0);
    for (int r = 0; r < rows; r++) {
      double cost = cost(basis[r]) / sizes[r];
      double noise = 1e-13 * largest(inverse[r]);
      for (int k = 0; k < rows; k++) {
        prices[k] += Math.abs(inverse[r][k]) > noise ? cost * inverse[r][k] : 0;
      }
    }
    double noise = 1e-13 * largest(prices);
    Arrays.setAll(prices, k -> Math.abs(prices[k]) > noise ? prices[k] * scale[k] : 0);
  }

  /** The column that gains most for its size, or -1. */
  private int price(BitSet columns, boolean anyGain, BitSet neutral) {
    int best = -1;
    double most = ZERO;
    double constant = rows > criteria ? prices[criteria] : 0;
    for (int j = columns.nextSetBit(0); j >= 0; j = columns.nextSetBit(j + 1)) {
      double gain = constant;
      double size = Math.abs(constant);
      if (j < data.length) {
        double[] values = data[j];
        for (int k = 0; k < criteria; k++) {
          double term = prices[k] * values[k];
          gain += term;
          size += Math.abs(term);
        }
      } else {
        int k = j - data.length;
        gain = (k < inputs ? 1 : -1) * prices[k] / scale[k] - cost(j);
        size = Math.abs(prices[k] / scale[k]) + Math.abs(cost(j));
      }
      if (gain > most * size && !isBasic(j)) {
        if (anyGain) {
          return j;
        }
        best = j;
        most = gain / size;
      } else if (gain >= -ZERO * size || (gain >= -1e-6 * size && isBasic(j))) {
        neutral.set(j);
      }
    }
    return best;
  }

  /** The ratio test. Among ties it takes the largest pivot, or Bland's first variable. */
  private int leaving(int entering, boolean bland) {
    double[] values = times(right);
    double[] direction = times(column(entering));
    double noise = 1e-13 * largest(values);
    double smallest = 1e-11 * largest(direction);
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int r = 1; r < rows; r++) {
      if (direction[r] > smallest) {
        double ratio = values[r] > noise ? values[r] / direction[r] : 0;
        boolean ties = leaving >= 0 && Math.abs(ratio - least) <= 1e-12 * least;
        if (ties
            ? (bland ? basis[r] < basis[leaving] : direction[r] > direction[leaving])
            : ratio < least) {
          leaving = r;
          least = ratio;
        }
      }
    }
    if (leaving < 0) {
      throw failure();
    }
    return leaving;
  }

  private double[] column(int variable) {
    double[] column = new double[rows];
    int slack = variable - data.length;
    if (slack < 0) {
      Arrays.setAll(column, k -> k < criteria ? data[variable][k] * scale[k] : 1);
    } else if (slack < criteria) {
      column[slack] = slack < inputs ? 1 : -1;
    } else {
      Arrays.setAll(column, k -> k < criteria && isRadial(k) ? -data[unit][k] * scale[k] : 0);
    }
    return column;
  }

  private double cost(int variable) {
    int slack = variable - data.length;
    if (secondPhase) {
      return slack >= 0 && slack < criteria ? -1 / scale[slack] : 0;
    }
    return slack == criteria ? (byInput ? 1 : -1) : 0;
  }

  private double[] times(double[] vector) {
    double[] product = new double[rows];
    for (int r = 0; r < rows; r++) {
      for (int k = 0; k < rows; k++) {
        product[r] += inverse[r][k] * vector[k];
      }
    }
    return product;
  }

  private boolean isBasic(int variable) {
    return Arrays.stream(basis).anyMatch(basic -> basic == variable);
  }

  /** Whether the factor applies to a criterion. */
  private boolean isRadial(int criterion) {
    return (criterion < inputs) == byInput;
  }

  private int firstPositive(int from) {
    int k = from;
    while (data[unit][k] == 0) {
      k++;
    }
    return k;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private SolverException failure() {
    return new SolverException(
        "rounding keeps the score of alternative " + (unit + 1) + " from being proved");
  }
}
