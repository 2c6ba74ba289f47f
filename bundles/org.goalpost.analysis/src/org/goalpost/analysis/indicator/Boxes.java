package org.goalpost.analysis.indicator;

import java.util.Arrays;
import org.goalpost.analysis.Ranks;

/**
 * The boxes between some points and a reference point, mirrored so that all start at the origin.
 * Points that span no volume are left out.
 */
final class Boxes {
  final int count;
  final int dimensions;

  /** The side lengths, box after box; all are positive. */
  final double[] sides;

  /** Which point each box belongs to. */
  final int[] points;

  Boxes(double[][] all, double[] reference) {
    dimensions = reference.length;
    double[] found = new double[all.length * dimensions];
    int[] owners = new int[all.length];
    int kept = 0;
    for (int i = 0; i < all.length; i++) {
      if (all[i].length != dimensions) {
        throw new IllegalArgumentException(
            "point " + i + " has " + all[i].length + " values, the reference " + dimensions);
      }
      boolean inside = true;
      for (int j = 0; j < dimensions; j++) {
        double side = reference[j] - all[i][j];
        found[kept * dimensions + j] = side;
        inside &= side > 0;
      }
      if (inside) {
        owners[kept++] = i;
      }
    }
    count = kept;
    sides = Arrays.copyOf(found, kept * dimensions);
    points = Arrays.copyOf(owners, kept);
  }

  double side(int box, int dimension) {
    return sides[box * dimensions + dimension];
  }

  /** Each box's place along one axis, the longest first. Ties may fall either way. */
  int[] places(int dimension) {
    double[] negated = new double[count];
    Arrays.setAll(negated, i -> -side(i, dimension));
    return Ranks.distinct(negated);
  }

  /** The sides along one axis by their {@link #places}, and then a 0. */
  double[] descending(int dimension, int[] places) {
    double[] lengths = new double[count + 1];
    for (int i = 0; i < count; i++) {
      lengths[places[i]] = side(i, dimension);
    }
    return lengths;
  }
}
