package org.goalpost.core.threshold.hinge;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.solver.Program;

/**
 * A linear program of few columns and many dense rows {@code a x <= limit}. A row is either hard,
 * or a hinge: it may be exceeded, and adds {@code weight × excess} to a sum. Each sum must stay at
 * or below a column of its own. So the slack column that each hinge would need is never stored.
 *
 * <p>Rows and limits can be changed between solves. For one thread at a time.
 */
public final class HingeProgram {
  static final double HARD = Double.POSITIVE_INFINITY;

  /** By column, then by row. */
  final double[][] entries;

  final double[] lower;
  final double[] upper;
  final boolean[] integer;
  final double[] cost;
  final double[] limit;

  /** Infinite for a hard row, and 0 for one that is left out. */
  final double[] weight;

  /** What a row adds to its sum whatever its excess is. */
  final double[] charge;

  /** The sum of each row that can be a hinge. */
  final int[] sum;

  /** The column of each sum. */
  final int[] total;

  private long version;

  /** A program whose rows are all 0 and left out. */
  HingeProgram(List<Program.Column> columns, int rows, int[] total) {
    entries = new double[columns.size()][rows];
    lower = columns.stream().mapToDouble(Program.Column::lower).toArray();
    upper = columns.stream().mapToDouble(Program.Column::upper).toArray();
    integer = new boolean[lower.length];
    for (int j = 0; j < integer.length; j++) {
      integer[j] = columns.get(j).integer();
    }
    cost = new double[lower.length];
    limit = new double[rows];
    weight = new double[rows];
    charge = new double[rows];
    sum = new int[rows];
    this.total = total.clone();
  }

  /** The number of columns. */
  public int columns() {
    return lower.length;
  }

  /** The number of rows. */
  public int rows() {
    return limit.length;
  }

  /** The number of sums. */
  public int sums() {
    return total.length;
  }

  /** Whether any column is integer. */
  public boolean hasIntegers() {
    for (boolean whole : integer) {
      if (whole) {
        return true;
      }
    }
    return false;
  }

  /** The coefficients of a row. */
  public double[] row(int row) {
    double[] terms = new double[columns()];
    Arrays.setAll(terms, j -> entries[j][row]);
    return terms;
  }

  /** The column that bounds a hinge's sum. */
  public int totalOf(int row) {
    return total[sum[row]];
  }

  /** The weight of a hinge. */
  public double weight(int row) {
    return weight[row];
  }

  /** A copy of the objective. */
  public double[] cost() {
    return cost.clone();
  }

  /** Changes the objective. */
  public void minimize(double[] objective) {
    System.arraycopy(objective, 0, cost, 0, cost.length);
  }

  /** Makes a row a hinge. */
  public void soften(int row, double rate) {
    set(row, rate, 0);
  }

  /** Makes a row hard, with a constant for its sum. */
  public void require(int row, double constant) {
    set(row, HARD, constant);
  }

  /** Leaves a row out, but for a constant in its sum. */
  public void waive(int row, double constant) {
    set(row, 0, constant);
  }

  /** Turns a row round, so that it says {@code a x >= limit}; or back again. */
  public void reverse(int row) {
    for (double[] column : entries) {
      column[row] = -column[row];
    }
    limit[row] = -limit[row];
    version++;
  }

  /** Changes a row's limit. */
  public void limit(int row, double value) {
    version += limit[row] == value ? 0 : 1;
    limit[row] = value;
  }

  /** Changes a column's limits. */
  public void bound(int column, double least, double most) {
    version += lower[column] == least && upper[column] == most ? 0 : 1;
    lower[column] = least;
    upper[column] = most;
  }

  /** Grows with every change of anything but the objective. */
  long version() {
    return version;
  }

  boolean isHinge(int row) {
    return weight[row] > 0 && weight[row] < HARD;
  }

  /**
   * Puts {@code a x} of each row into the first places of an array, and counts the columns used.
   */
  int multiply(double[] x, double[] product) {
    int rows = rows();
    Arrays.fill(product, 0, rows, 0);
    int[] used = new int[x.length];
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      used[count] = j;
      count += x[j] == 0 ? 0 : 1;
    }
    int k = 0;
    for (; k + 3 < count; k += 4) {
      addFour(x, used, k, product);
    }
    for (; k < count; k++) {
      Vectors.add(product, x[used[k]], entries[used[k]]);
    }
    return count;
  }

  private void addFour(double[] x, int[] used, int from, double[] product) {
    double[] a = entries[used[from]];
    double[] b = entries[used[from + 1]];
    double[] c = entries[used[from + 2]];
    double[] d = entries[used[from + 3]];
    double p = x[used[from]];
    double q = x[used[from + 1]];
    double r = x[used[from + 2]];
    double s = x[used[from + 3]];
    for (int i = 0; i < a.length; i++) {
      product[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
    }
  }

  private void set(int row, double rate, double constant) {
    version += weight[row] == rate && charge[row] == constant ? 0 : 1;
    weight[row] = rate;
    charge[row] = constant;
  }
}
