package org.goalpost.core.schedule;

/**
 * A decision diagram (Bergman and others, 2016) whose paths are all the ways in which one block can
 * keep its short rows. It starts and ends in node 0, and has no dead ends.
 */
final class Diagram {
  /** By step and node: the choices that lead on. */
  final long[][] open;

  /** By step, node and choice: the node of the next step. Many nodes share one array. */
  final int[][][] next;

  /** By step and node: an earlier node all of whose arcs this one has too, or -1. */
  final int[][] base;

  Diagram(int steps) {
    open = new long[steps][];
    next = new int[steps][][];
    base = new int[steps][];
  }

  int nodes(int step) {
    return step == open.length ? 1 : open[step].length;
  }

  /** Whether some choices, by step, lead from a node at one step to the end. */
  boolean leadsOn(int step, int node, int[] choices) {
    int at = node;
    for (int t = step; t < open.length; t++) {
      if ((open[t][at] >>> choices[t] & 1) == 0) {
        return false;
      }
      at = next[t][at][choices[t]];
    }
    return true;
  }
}
