package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws small changes that keep every block on a path of its diagram, and stages them. */
final class Moves {
  private static final int LONGEST = 7;
  private static final int FARTHEST = 30;

  /** One block's part of a move: new labels from one step to another, and the choices they make. */
  private final class Trial {
    private final int[] labels = new int[cells.steps];
    private final int[] choices = new int[cells.steps];
    private int block;
    private int from;
    private int to;

    void begin(int newBlock, int first, int end) {
      block = newBlock;
      from = first;
      to = end;
      System.arraycopy(schedule.label[block], from, labels, from, to - from);
    }

    /** Follows the diagram until the old path is met again, which may be after the last label. */
    boolean walk() {
      Diagram diagram = schedule.table.diagrams[block];
      int[] nodes = schedule.node[block];
      int[] old = schedule.label[block];
      int node = nodes[from];
      int step = from;
      for (; step < to || node != nodes[step]; step++) {
        int label = step < to ? labels[step] : old[step];
        if (node == nodes[step] && label == old[step]) {
          choices[step] = schedule.choice[block][step];
          node = nodes[step + 1];
          continue;
        }
        long open = diagram.open[step][node] & cells.labelled[block * cells.steps + step][label];
        if (open == 0) {
          return false;
        }
        choices[step] = Long.numberOfTrailingZeros(open);
        node = diagram.next[step][node][choices[step]];
      }
      to = step;
      return true;
    }

    void stage() {
      for (int step = from; step < to; step++) {
        schedule.stage(block, step, choices[step]);
      }
    }

    void write() {
      for (int step = from; step < to; step++) {
        schedule.write(block, step, choices[step]);
      }
    }
  }

  private final Schedule schedule;
  private final Cells cells;
  private final SplittableRandom random;
  private final Trial one;
  private final Trial other;

  /** Of a hundred moves, how many exchange between two blocks, which keeps any cover of all. */
  private final int exchanges;

  Moves(Schedule schedule, SplittableRandom random, int exchanges) {
    this.schedule = schedule;
    this.random = random;
    this.exchanges = exchanges;
    cells = schedule.table.cells;
    one = new Trial();
    other = new Trial();
  }

  /** Tries one move that changes a block at a step, and returns whether it is staged. */
  boolean stage(int block, int step, Window window) {
    int length = Math.min(window.length(), 1 + Math.min(below(LONGEST), below(LONGEST)));
    int from = Math.max(window.from(), Math.min(window.to() - length, step - below(length)));
    other.to = other.from;
    boolean valid;
    if (below(100) < exchanges) {
      valid = exchange(block, from, from + length, window);
    } else if (below(2) == 0) {
      valid = rewrite(block, from, from + Math.min(length, 1 + below(3)));
    } else {
      valid = transpose(block, from, length, window);
    }
    if (valid) {
      one.stage();
      other.stage();
    }
    return valid;
  }

  /** Makes the staged move, once it is weighed. */
  void commit() {
    schedule.commit();
    one.write();
    other.write();
  }

  /** Two blocks exchange a stretch, and sometimes a second one that can even out their sums. */
  private boolean exchange(int block, int from, int to, Window window) {
    int partner = below(cells.blocks);
    int[] mine = schedule.label[block];
    int[] theirs = schedule.label[partner];
    if (mine[from] == theirs[from] || mine[to - 1] == theirs[to - 1]) {
      return false;
    }
    int second = from;
    int end = to;
    if (below(3) == 0) {
      int length = 1 + below(to - from);
      second = near(from, length, window);
      end = second + length;
    }
    one.begin(block, Math.min(from, second), Math.max(to, end));
    System.arraycopy(theirs, from, one.labels, from, to - from);
    System.arraycopy(theirs, second, one.labels, second, end - second);
    if (!one.walk()) {
      return false;
    }
    other.begin(partner, Math.min(from, second), Math.max(to, end));
    System.arraycopy(mine, from, other.labels, from, to - from);
    System.arraycopy(mine, second, other.labels, second, end - second);
    return other.walk();
  }

  /** A stretch gets one label. */
  private boolean rewrite(int block, int from, int to) {
    int cell = block * cells.steps + from;
    int label =
        below(2) == 0
            ? cells.label[cells.first[cell] + below(cells.size(cell))]
            : schedule.label[block][Math.max(0, Math.min(cells.steps - 1, from - 2 + below(6)))];
    if (label == schedule.label[block][from]) {
      return false;
    }
    one.begin(block, from, to);
    Arrays.fill(one.labels, from, to, label);
    return one.walk();
  }

  /** Two stretches of one block change places. */
  private boolean transpose(int block, int from, int length, Window window) {
    int second = near(from, length, window);
    int[] old = schedule.label[block];
    if (Math.abs(second - from) < length || old[from] == old[second]) {
      return false;
    }
    one.begin(block, Math.min(from, second), Math.max(from, second) + length);
    System.arraycopy(old, second, one.labels, from, length);
    System.arraycopy(old, from, one.labels, second, length);
    return one.walk();
  }

  private int near(int step, int length, Window window) {
    int reach = below(2) == 0 ? LONGEST : FARTHEST;
    int first = Math.max(window.from(), step - reach);
    return first + below(Math.min(window.to() - length, step + reach) - first + 1);
  }

  /** At random; faster than the generator's own, and as even as a search needs. */
  int below(int bound) {
    return (int) ((random.nextInt() & 0xffffffffL) * bound >>> Integer.SIZE);
  }
}
