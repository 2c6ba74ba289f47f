package org.goalpost.analysis.reduction;

import java.util.Arrays;
import org.goalpost.analysis.Ranks;

/**
 * The errors of every subset of the objectives, from one pass over the pairs. A pair is filed under
 * the set of objectives in which its first point is no worse; it spoils all subsets of that set.
 */
final class SubsetTable {
  static final int MOST_OBJECTIVES = 16;

  private final double[] maximum;
  private final double[] sum;

  SubsetTable(Pairs pairs) {
    int all = (1 << pairs.objectives) - 1;
    maximum = new double[all + 1];
    sum = new double[all + 1];
    double[][] columns = new double[pairs.objectives][];
    Arrays.setAll(columns, j -> pairs.column(pairs.unit(j)));
    int[][] ranks = Arrays.stream(columns).map(Ranks::shared).toArray(int[][]::new);
    int[] signs = new int[pairs.count];
    double[] most = new double[pairs.count];
    double[] least = new double[pairs.count];
    for (int x = 1; x < pairs.count; x++) {
      pairs.effort.spend((long) x * pairs.objectives);
      Arrays.fill(signs, 0, x, 0);
      Arrays.fill(most, 0, x, 0);
      Arrays.fill(least, 0, x, 0);
      for (int j = 0; j < pairs.objectives; j++) {
        compare(ranks[j], x, 1 << j, signs);
        subtract(columns[j], x, most, least);
      }
      for (int y = 0; y < x; y++) {
        file(all & ~signs[y], most[y]);
        file(all & ~(signs[y] >>> MOST_OBJECTIVES), -least[y]);
      }
    }
    for (int bit = 1; bit <= all; bit <<= 1) {
      for (int set = 0; set <= all; set++) {
        if ((set & bit) == 0) {
          maximum[set] = Math.max(maximum[set], maximum[set | bit]);
          sum[set] += sum[set | bit];
        }
      }
    }
  }

  /** The errors when only the objectives of these bits are kept. */
  Loss of(int subset) {
    return new Loss(maximum[subset], sum[subset]);
  }

  private void file(int set, double error) {
    if (error > maximum[set]) {
      maximum[set] = error;
    }
    sum[set] += error;
  }

  /** Marks in the low half where x is worse than an earlier point, in the high half the reverse. */
  private static void compare(int[] ranks, int x, int bit, int[] signs) {
    int own = ranks[x];
    int highBit = bit << MOST_OBJECTIVES;
    for (int y = 0; y < x; y++) {
      signs[y] |= (((ranks[y] - own) >> 31) & bit) | (((own - ranks[y]) >> 31) & highBit);
    }
  }

  private static void subtract(double[] column, int x, double[] most, double[] least) {
    double own = column[x];
    for (int y = 0; y < x; y++) {
      most[y] = Math.max(most[y], own - column[y]);
      least[y] = Math.min(least[y], own - column[y]);
    }
  }
}
