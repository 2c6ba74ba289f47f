package org.goalpost.core.threshold.hinge;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A point, the {@link Basis} that holds it, and the linear piece of each sum that it lies on. A
 * hinge in the basis counts as not exceeded.
 */
final class Vertex {
  /** Each limit is moved out by one to two times this, so that no two rows tie by accident. */
  private static final double ROOM = 1e-9;

  private static final double ROUNDING = 1e-12;
  private static final double SUM_ROUNDING = 1e-9;

  /** After a change of the program, a constraint this near to its limit stays in the basis. */
  private static final double TIGHT = 1e-6;

  final HingeProgram program;
  final Basis basis;
  final double[] x;

  /** Of each row, then of each sum over its column. */
  final double[] excess;

  /** Which side of its limit each is taken to be on. */
  final boolean[] over;

  /** Of each sum's excess, and last of the hard rows' total excess. */
  private final double[][] gradients;

  private final double[] room;
  private final int rows;
  private int brokenRows;

  Vertex(HingeProgram program) {
    this.program = program;
    rows = program.rows();
    basis = new Basis(program);
    x = new double[program.columns()];
    excess = new double[rows + program.sums()];
    over = new boolean[excess.length];
    gradients = new double[program.sums() + 1][x.length];
    room = new SplittableRandom(0).doubles(excess.length, ROOM, 2 * ROOM).toArray();
  }

  /** Whether a hard row or a sum is exceeded. */
  boolean isBroken() {
    boolean broken = brokenRows > 0;
    for (int c = rows; c < over.length; c++) {
      broken |= over[c];
    }
    return broken;
  }

  /** The gradient of all that is broken. */
  double[] breach() {
    double[] breach = gradients[program.sums()].clone();
    for (int c = rows; c < over.length; c++) {
      if (over[c]) {
        Vectors.add(breach, 1, gradients[c - rows]);
      }
    }
    return breach;
  }

  /** The gradient of a constraint, not to be changed. */
  double[] normal(int constraint) {
    if (constraint < excess.length) {
      return constraint < rows ? program.row(constraint) : gradients[constraint - rows];
    }
    double[] unit = new double[x.length];
    unit[constraint - excess.length] = 1;
    return unit;
  }

  /** The constraint that is a hinge's sum. */
  int sumOf(int row) {
    return rows + program.sum[row];
  }

  /** Takes a row of the basis to be on its other side. */
  void flip(int row) {
    pass(row);
    if (program.isHinge(row) && basis.placeOf(sumOf(row)) >= 0) {
      double factor = (over[row] ? 1 : -1) * program.weight[row];
      basis.fold(basis.placeOf(row), factor, basis.placeOf(sumOf(row)));
    }
  }

  /** Takes a row to be on its other side, without regard to the basis. */
  void pass(int row) {
    over[row] = !over[row];
    addToGradient(row, over[row] ? 1 : -1);
  }

  /**
   * Works all out afresh from the point, and keeps as much of the basis as still holds there.
   *
   * @param give 1 to move the limits out, or 0
   * @param changed whether the point or the program is new, and not just the give
   */
  void rebuild(double give, boolean changed) {
    boolean[] loose = new boolean[x.length];
    for (int j = 0; j < x.length; j++) {
      loose[j] = basis.placeOf(basis.pin(j)) < 0;
    }
    clamp(loose);
    evaluate(give, changed);
    boolean pinned = true;
    while (pinned) {
      factorize(loose);
      double[] rises = new double[x.length];
      Arrays.setAll(rises, k -> basis.member(k) < excess.length ? -excess[basis.member(k)] : 0);
      Vectors.add(x, 1, basis.step(rises));
      pinned = clamp(loose);
      evaluate(give, true);
    }
  }

  /** Brings the point within its limits, and tells whether a loose column had to be pinned. */
  private boolean clamp(boolean[] loose) {
    boolean pinned = false;
    for (int j = 0; j < x.length; j++) {
      double inside = Math.max(program.lower[j], Math.min(program.upper[j], x[j]));
      if (loose[j] && Math.abs(inside - x[j]) > ROUNDING * (1 + Math.abs(inside))) {
        loose[j] = false;
        pinned = true;
      }
      x[j] = inside;
    }
    return pinned;
  }

  private void factorize(boolean[] loose) {
    int[] kept =
        IntStream.range(0, x.length)
            .map(basis::member)
            .filter(c -> c < excess.length && isTight(c))
            .sorted()
            .toArray();
    basis.pinAll();
    for (int constraint : kept) {
      double[] normal = normal(constraint);
      double[] slopes = basis.slopes(normal);
      int best = -1;
      double largest = 1e-10;
      for (int j = 0; j < x.length; j++) {
        if (loose[j] && basis.member(j) == basis.pin(j) && Math.abs(slopes[j]) > largest) {
          best = j;
          largest = Math.abs(slopes[j]);
        }
      }
      if (best >= 0) {
        basis.replace(best, constraint, slopes);
      }
    }
  }

  private boolean isTight(int constraint) {
    return basis.placeOf(constraint) >= 0
        && Math.abs(excess[constraint]) <= TIGHT
        && (constraint >= rows || program.weight[constraint] > 0);
  }

  private void evaluate(double give, boolean sides) {
    program.multiply(x, excess);
    for (int g = 0; g < program.sums(); g++) {
      excess[rows + g] = -x[program.total[g]] - give * room[rows + g];
    }
    for (double[] gradient : gradients) {
      Arrays.fill(gradient, 0);
    }
    brokenRows = 0;
    for (int i = 0; i < rows; i++) {
      excess[i] -= program.limit[i] + give * room[i];
      double noise = ROUNDING * (1 + Math.abs(program.limit[i]));
      boolean hinge = program.isHinge(i);
      // A hinge that is on its limit keeps its side, and with it the proof of an optimum.
      if (sides) {
        over[i] =
            program.weight[i] > 0 && excess[i] > (hinge && over[i] ? -noise : noise) && !isTight(i);
      }
      if (program.charge[i] != 0) {
        excess[sumOf(i)] += program.charge[i];
      }
      if (over[i]) {
        addToGradient(i, 1);
      }
      if (over[i] && hinge) {
        excess[sumOf(i)] += program.weight[i] * excess[i];
      }
    }
    for (int g = 0; g < program.sums(); g++) {
      over[rows + g] = excess[rows + g] > SUM_ROUNDING && !isTight(rows + g);
      gradients[g][program.total[g]] -= 1;
    }
  }

  private void addToGradient(int row, int sign) {
    boolean hinge = program.isHinge(row);
    double factor = hinge ? sign * program.weight[row] : sign;
    double[] gradient = gradients[hinge ? program.sum[row] : program.sums()];
    for (int j = 0; j < x.length; j++) {
      gradient[j] += factor * program.entries[j][row];
    }
    brokenRows += hinge ? 0 : sign;
  }
}
