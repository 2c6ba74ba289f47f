package org.goalpost.method.evolution.fitness;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts points by dominance. */
public final class Fronts {
  private Fronts() {}

  /**
   * By point, 0 if none dominates it, or else one more than the deepest that does. A repeat of an
   * earlier point lies behind all that are no repeats, or copies would soon fill a population.
   */
  public static int[] depths(double[][] points) {
    // In lexicographic order, a point comes after all that dominate it.
    int[] order = sorted(points.length, (a, b) -> lexicographic(points[a], points[b]));
    int[] depths = new int[points.length];
    int[] distinct = new int[points.length];
    int count = 0;
    for (int index : order) {
      double[] point = points[index];
      if (count > 0 && lexicographic(points[distinct[count - 1]], point) == 0) {
        depths[index] = points.length + depths[distinct[count - 1]];
        continue;
      }
      int depth = 0;
      for (int earlier = count - 1; earlier >= 0; earlier--) {
        if (depths[distinct[earlier]] >= depth && isNoWorse(points[distinct[earlier]], point)) {
          depth = depths[distinct[earlier]] + 1;
        }
      }
      depths[index] = depth;
      distinct[count++] = index;
    }
    return depths;
  }

  /** Whether the first is at most the second in every objective. */
  public static boolean isNoWorse(double[] first, double[] second) {
    for (int j = first.length - 1; j >= 0; j--) {
      if (first[j] > second[j]) {
        return false;
      }
    }
    return true;
  }

  /** Compares by the first objective in which two points differ. */
  public static int lexicographic(double[] first, double[] second) {
    for (int j = 0; j < first.length; j++) {
      if (first[j] != second[j]) {
        return first[j] < second[j] ? -1 : 1;
      }
    }
    return 0;
  }

  static int[] rising(double[] values) {
    return sorted(values.length, (a, b) -> Double.compare(values[a], values[b]));
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
  }
}
