package org.goalpost.core.optimizer.quadratic;

import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * A dense simplex dictionary. Each column and each row's activity is an unknown, the columns first;
 * the basic ones are written as multiples of the others, which stand at numbered positions.
 */
final class Dictionary {
  private final double[][] rates;
  private final int[] basic;
  private final int[] nonbasic;

  /** Starts with the rows' activities basic, each multiplied by its factor. */
  Dictionary(Program program, double[] factors) {
    int columns = program.columns().size();
    rates = new double[factors.length][columns];
    basic = IntStream.range(columns, columns + factors.length).toArray();
    nonbasic = IntStream.range(0, columns).toArray();
    for (int i = 0; i < rates.length; i++) {
      Linear terms = program.rows().get(i).terms();
      for (int k = 0; k < terms.size(); k++) {
        rates[i][terms.variable(k)] = factors[i] * terms.coefficient(k);
      }
    }
  }

  int rows() {
    return basic.length;
  }

  int basic(int row) {
    return basic[row];
  }

  int nonbasic(int position) {
    return nonbasic[position];
  }

  double rate(int row, int position) {
    return rates[row][position];
  }

  /** How every unknown moves when those at some positions move by these amounts. */
  double[] move(List<Integer> positions, double[] amounts) {
    double[] move = new double[nonbasic.length + basic.length];
    for (int k = 0; k < amounts.length; k++) {
      int position = positions.get(k);
      move[nonbasic[position]] = amounts[k];
      for (int i = 0; i < basic.length; i++) {
        move[basic[i]] += rates[i][position] * amounts[k];
      }
    }
    return move;
  }

  /** The slope along each position of a function with this gradient over the columns. */
  double[] reduce(double[] gradient) {
    double[] reduced = new double[nonbasic.length];
    for (int p = 0; p < reduced.length; p++) {
      reduced[p] = nonbasic[p] < gradient.length ? gradient[nonbasic[p]] : 0;
    }
    for (int i = 0; i < basic.length; i++) {
      if (basic[i] < gradient.length) {
        addTo(reduced, rates[i], gradient[basic[i]]);
      }
    }
    return reduced;
  }

  /** Swaps a basic unknown with the one at a position. */
  void pivot(int row, int position) {
    double[] solved = rates[row];
    double inverse = 1 / solved[position];
    for (int p = 0; p < solved.length; p++) {
      solved[p] *= -inverse;
    }
    solved[position] = inverse;
    for (int i = 0; i < rates.length; i++) {
      if (i != row) {
        double factor = rates[i][position];
        rates[i][position] = 0;
        addTo(rates[i], solved, factor);
      }
    }
    int leaving = basic[row];
    basic[row] = nonbasic[position];
    nonbasic[position] = leaving;
  }

  private static void addTo(double[] sum, double[] row, double factor) {
    if (factor != 0) {
      for (int p = 0; p < sum.length; p++) {
        sum[p] += factor * row[p];
      }
    }
  }
}
