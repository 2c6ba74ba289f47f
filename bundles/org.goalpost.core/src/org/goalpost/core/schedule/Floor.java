package org.goalpost.core.schedule;

import org.goalpost.core.problem.Linear;

/**
 * A row, read as: one column outside the cells is at least {@code slope * (sum + inner) + offset}.
 *
 * @param sum over cells
 * @param inner over other columns outside the cells, with positive coefficients
 * @param slope positive
 * @param grain of which {@code sum + inner} is a whole multiple while those columns rest, or else 0
 */
record Floor(Linear sum, Linear inner, double slope, double offset, double grain) {
  private static final double ROUNDING = 1e-9;

  double at(double[] point) {
    return slope * (sum.value(point) + inner.value(point)) + offset;
  }

  /** The most that {@code sum + inner} can be while this is at a level, or lower. */
  double limitAt(double level) {
    return limit(level, ROUNDING);
  }

  /** The most that {@code sum + inner} can be while this is below a level. */
  double limitBelow(double level) {
    return limit(level, -ROUNDING);
  }

  private double limit(double level, double leeway) {
    double limit = (level - offset) / slope;
    double grains = limit / grain;
    return grain == 0 ? limit : grain * Math.floor(grains + leeway * (1 + 1e-3 * Math.abs(grains)));
  }

  /** Whether the two only ever move against each other, as those of an absolute value do. */
  boolean mirrors(Floor other) {
    return inner.size() + other.inner.size() == 0
        && new Linear.Builder().add(sum, slope).add(other.sum, other.slope).build().size() == 0;
  }
}
