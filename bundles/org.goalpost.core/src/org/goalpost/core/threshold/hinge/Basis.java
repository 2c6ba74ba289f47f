package org.goalpost.core.threshold.hinge;

import java.util.Arrays;

/**
 * The constraints that hold a point in place, one for each column, and the inverse of their matrix.
 * Each column of the inverse is an edge: it raises one constraint by 1 and leaves the others.
 *
 * <p>Constraints are numbered rows first, then sums, then columns. A column among them is pinned
 * where it is, at a limit or not, so that any point can be a start.
 */
final class Basis {
  private static final int METRIC_ROWS = 600;

  private final int size;
  private final int firstColumn;

  /** By column of the program, then by place in the basis. */
  private final double[][] inverse;

  /** The mean of a'a over the rows: an edge is as long as it moves them. */
  private final double[][] metric;

  private final double[] squares;
  private final int[] members;
  private final int[] places;

  Basis(HingeProgram program) {
    size = program.columns();
    firstColumn = program.rows() + program.sums();
    inverse = new double[size][size];
    metric = metric(program);
    squares = new double[size];
    members = new int[size];
    places = new int[firstColumn + size];
    pinAll();
  }

  int member(int place) {
    return members[place];
  }

  /** A constraint's place, or -1. */
  int placeOf(int constraint) {
    return places[constraint];
  }

  /** The constraint that pins a column. */
  int pin(int column) {
    return firstColumn + column;
  }

  /** The squared length of an edge. */
  double square(int place) {
    return squares[place];
  }

  /** The length of a step of 1 along a column. */
  double unit(int column) {
    return Math.sqrt(metric[column][column]);
  }

  void pinAll() {
    Arrays.fill(places, -1);
    for (int j = 0; j < size; j++) {
      members[j] = pin(j);
      places[pin(j)] = j;
      Arrays.fill(inverse[j], 0);
      inverse[j][j] = 1;
      squares[j] = metric[j][j];
    }
  }

  double[] edge(int place, double sign) {
    double[] edge = new double[size];
    for (int j = 0; j < size; j++) {
      edge[j] = sign * inverse[j][place];
    }
    return edge;
  }

  /** How fast a linear function grows along each edge. */
  double[] slopes(double[] function) {
    double[] slopes = new double[size];
    for (int j = 0; j < size; j++) {
      int place = places[pin(j)];
      if (place >= 0) {
        slopes[place] += function[j];
      } else if (function[j] != 0) {
        Vectors.add(slopes, function[j], inverse[j]);
      }
    }
    return slopes;
  }

  /** The step that raises each constraint by its own amount. */
  double[] step(double[] rises) {
    double[] step = new double[size];
    Arrays.setAll(step, j -> Vectors.dot(inverse[j], rises));
    return step;
  }

  /**
   * Gives a place to another constraint. The lengths follow as in Goldfarb and Reid (1977).
   *
   * @param slopes those of the new constraint
   */
  void replace(int place, int constraint, double[] slopes) {
    double[] edge = edge(place, 1);
    double[] image = Vectors.times(edge, metric);
    double square = Vectors.dot(image, edge);
    double[] products = slopes(image);
    double pivot = slopes[place];
    double[] shares = new double[size];
    for (int k = 0; k < size; k++) {
      double share = slopes[k] / pivot;
      double added = share * share * square;
      shares[k] = share;
      squares[k] = Math.max(squares[k] - 2 * share * products[k] + added, 1e-8 * added);
    }
    squares[place] = square / (pivot * pivot);
    for (int j = 0; j < size; j++) {
      if (edge[j] != 0) {
        Vectors.add(inverse[j], -edge[j], shares);
        inverse[j][place] = edge[j] / pivot;
      }
    }
    places[members[place]] = -1;
    members[place] = constraint;
    places[constraint] = place;
    if (constraint >= firstColumn) {
      Arrays.fill(inverse[constraint - firstColumn], 0);
      inverse[constraint - firstColumn][place] = 1;
    }
  }

  /** Follows a sum to which a multiple of a row was added, where both are in the basis. */
  void fold(int rowPlace, double factor, int sumPlace) {
    for (double[] column : inverse) {
      column[rowPlace] -= factor * column[sumPlace];
    }
    double[] edge = edge(rowPlace, 1);
    squares[rowPlace] = Vectors.dot(Vectors.times(edge, metric), edge);
  }

  private static double[][] metric(HingeProgram program) {
    int size = program.columns();
    double[][] metric = new double[size][size];
    int stride = 1 + program.rows() / METRIC_ROWS;
    double share = (double) stride / Math.max(1, program.rows());
    for (int i = 0; i < program.rows(); i += stride) {
      double[] row = program.row(i);
      for (int j = 0; j < size; j++) {
        if (row[j] != 0) {
          Vectors.add(metric[j], share * row[j], row);
        }
      }
    }
    for (int j = 0; j < size; j++) {
      double[] column = program.entries[j];
      double square = Vectors.dot(column, column) / Math.max(1, program.rows());
      // Columns that the rows above missed, or cannot tell apart, still need a length.
      metric[j][j] += square == 0 ? 1e-6 : metric[j][j] == 0 ? square : 1e-4 * square;
    }
    return metric;
  }
}
