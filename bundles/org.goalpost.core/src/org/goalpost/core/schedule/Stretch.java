package org.goalpost.core.schedule;

import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** A row over a few steps of one block, read step by step. Its numbers are whole. */
final class Stretch {
  /** In place of a partial sum with which the row holds, whatever follows. */
  static final int SAFE = Integer.MIN_VALUE;

  private static final double LARGEST = 1e6;

  final Program.Row row;
  final int from;

  /** The step after its last. */
  final int to;

  /** By step from its first, and choice. */
  private final int[][] gains;

  /** By step from its first: the least and most that this and the later steps can add. */
  private final int[] least;

  private final int[] most;

  private Stretch(Cells cells, int block, Program.Row row, int from, int to) {
    this.row = row;
    this.from = from;
    this.to = to;
    gains = new int[to - from][];
    least = new int[gains.length + 1];
    most = new int[gains.length + 1];
    int firstCell = block * cells.steps + from;
    for (int i = 0; i < gains.length; i++) {
      gains[i] = new int[cells.size(firstCell + i)];
    }
    Linear terms = row.terms();
    for (int t = 0; t < terms.size(); t++) {
      int[] gain = gains[cells.cellOf[terms.variable(t)] - firstCell];
      for (long left = cells.choicesOf[terms.variable(t)]; left != 0; left &= left - 1) {
        gain[Long.numberOfTrailingZeros(left)] += (int) terms.coefficient(t);
      }
    }
    for (int i = gains.length - 1; i >= 0; i--) {
      int low = Integer.MAX_VALUE;
      int high = Integer.MIN_VALUE;
      for (int gain : gains[i]) {
        low = Math.min(low, gain);
        high = Math.max(high, gain);
      }
      least[i] = least[i + 1] + low;
      most[i] = most[i + 1] + high;
    }
  }

  /** Empty if a row of this block spans more steps than given, or is not whole. */
  static Optional<Stretch> of(Cells cells, int block, Program.Row row, int longest) {
    int from = cells.steps;
    int to = 0;
    for (int t = 0; t < row.terms().size(); t++) {
      int step = cells.cellOf[row.terms().variable(t)] - block * cells.steps;
      from = Math.min(from, step);
      to = Math.max(to, step + 1);
    }
    return to - from <= longest && isWhole(row.terms())
        ? Optional.of(new Stretch(cells, block, row, from, to))
        : Optional.empty();
  }

  /** Whether a sum's coefficients are whole, and small enough to be added up in an int. */
  static boolean isWhole(Linear terms) {
    double size = 0;
    for (int t = 0; t < terms.size(); t++) {
      if (terms.coefficient(t) != Math.rint(terms.coefficient(t))) {
        return false;
      }
      size += Math.abs(terms.coefficient(t));
    }
    return size <= 100 * LARGEST;
  }

  /** The choices at a step with which the row can still hold, given its sum so far. */
  long allowed(int step, int sum) {
    if (sum == SAFE) {
      return -1L;
    }
    int i = step - from;
    double low = row.lower() - sum - most[i + 1];
    double high = row.upper() - sum - least[i + 1];
    long allowed = 0;
    for (int c = 0; c < gains[i].length; c++) {
      allowed |= gains[i][c] >= low && gains[i][c] <= high ? 1L << c : 0;
    }
    return allowed;
  }

  /** The sum after a choice. */
  int after(int step, int sum, int choice) {
    if (sum == SAFE) {
      return SAFE;
    }
    int i = step - from;
    int next = sum + gains[i][choice];
    return next + least[i + 1] >= row.lower() && next + most[i + 1] <= row.upper() ? SAFE : next;
  }
}
