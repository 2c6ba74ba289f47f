package org.goalpost.core.schedule;

import java.util.Arrays;

/**
 * A dynamic program, backwards through a diagram: the least cost from each node and each place of a
 * corridor to the window's end. Costs are whole, so that the processor can take many places at
 * once. One table serves all blocks in turn.
 */
final class Completions {
  /** No path. A single bit, so that setting it bars a place. */
  static final int NEVER = 1 << 30;

  private final Work work;

  /** By step from the window's first, node and place. */
  private int[][][] table = {};

  private int[] shifted = {};

  Completions(Work work) {
    this.work = work;
  }

  int at(int i, int node, int place) {
    return table[i][node][place];
  }

  /** Costs go by step from the window's first and choice. None is negative, or sums to NEVER. */
  void fill(Passage passage, int[][] costs) {
    int size = passage.barred.length;
    int length = passage.window.length();
    makeRoom(passage, size);
    for (int n = 0; n < passage.exits.length; n++) {
      if (passage.exits[n]) {
        System.arraycopy(passage.barredAtEnd, 0, table[length][n], 0, size);
      } else {
        Arrays.fill(table[length][n], 0, size, NEVER);
      }
    }
    long passes = 0;
    for (int i = length - 1; i >= 0; i--) {
      int step = passage.window.from() + i;
      long[] open = passage.diagram.open[step];
      for (int n = 0; n < open.length; n++) {
        int[] best = table[i][n];
        int base = passage.diagram.base[step][n];
        if (base == Cells.NONE) {
          Arrays.fill(best, 0, size, NEVER);
        } else {
          System.arraycopy(table[i][base], 0, best, 0, size);
        }
        int[] next = passage.diagram.next[step][n];
        int[] shifts = passage.shifts[i];
        long arcs = base == Cells.NONE ? open[n] : open[n] & ~open[base];
        while (arcs != 0) {
          int c = Long.numberOfTrailingZeros(arcs);
          int cost = NEVER;
          for (long left = arcs; left != 0; left &= left - 1) {
            int twin = Long.numberOfTrailingZeros(left);
            if (next[twin] == next[c] && shifts[twin] == shifts[c]) {
              cost = Math.min(cost, costs[i][twin]);
              arcs &= ~(1L << twin);
            }
          }
          relax(best, table[i + 1][next[c]], shifts[c], cost, passage.barred);
          passes++;
        }
      }
    }
    work.add(passes * (50 + size / 3));
  }

  private void relax(int[] best, int[] after, int shift, int cost, int[] barred) {
    int from = Math.max(0, -shift);
    int to = Math.min(barred.length, barred.length - shift);
    if (from < to) {
      // Java 17 vectorises the loop only if all arrays are read at the same index.
      int[] moved = shifted;
      System.arraycopy(after, from + shift, moved, from, to - from);
      for (int place = from; place < to; place++) {
        best[place] = Math.min(best[place], (moved[place] + cost) | barred[place]);
      }
    }
  }

  private void makeRoom(Passage passage, int size) {
    int had = table.length;
    if (had <= passage.window.length()) {
      table = Arrays.copyOf(table, passage.window.length() + 1);
      Arrays.fill(table, had, table.length, new int[0][]);
    }
    shifted = shifted.length < size ? new int[size] : shifted;
    for (int i = 0; i <= passage.window.length(); i++) {
      int nodes = passage.diagram.nodes(passage.window.from() + i);
      int known = table[i].length;
      table[i] = known < nodes ? Arrays.copyOf(table[i], nodes) : table[i];
      for (int n = 0; n < nodes; n++) {
        if (n >= known || table[i][n].length < size) {
          table[i][n] = new int[size + size / 4];
        }
      }
    }
  }
}
