package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A path for each block, with the loads and the value that follow. Hard tallies may be broken. A
 * change is first staged, which tells what it would cost, and then committed or discarded.
 */
final class Schedule {
  private static final double ROUNDING = 1e-8;

  final Timetable table;

  /** By block and step. */
  final int[][] choice;

  final int[][] label;
  final int[][] node;

  /** By tally. */
  final double[] load;

  private final Cells cells;
  private final Tallies tallies;
  private final double[] change;

  /** By tally: how much of its staged change has reached those that it feeds. */
  private final double[] passed;

  private final boolean[] isTouched;
  private final int[] touched;
  private final double[] noWeights;
  private int touches;
  private long entries;
  private double stagedValue;
  private int stagedBroken;
  private double value;
  private int broken;

  /** Starts with paths at random. */
  Schedule(Timetable table, SplittableRandom random) {
    this.table = table;
    cells = table.cells;
    tallies = table.tallies;
    choice = new int[cells.blocks][cells.steps];
    label = new int[cells.blocks][cells.steps];
    node = new int[cells.blocks][cells.steps + 1];
    load = new double[tallies.count];
    change = new double[tallies.count];
    passed = new double[tallies.count];
    isTouched = new boolean[tallies.count];
    touched = new int[tallies.count];
    noWeights = new double[tallies.count];
    for (int b = 0; b < cells.blocks; b++) {
      for (int t = 0; t < cells.steps; t++) {
        long open = table.diagrams[b].open[t][node[b][t]];
        for (int skip = random.nextInt(Long.bitCount(open)); skip > 0; skip--) {
          open &= open - 1;
        }
        write(b, t, Long.numberOfTrailingZeros(open));
      }
    }
    recount();
  }

  double value() {
    return value;
  }

  /** How often a staged change has touched a tally so far, as a measure of work. */
  long entries() {
    return entries;
  }

  /** How many hard tallies are broken. */
  int broken() {
    return broken;
  }

  boolean isBroken(int k) {
    return tallies.isHard(k) && tallies.miss(k, load[k]) > ROUNDING;
  }

  /** Whether a block keeps the tallies that it owns. */
  boolean keepsOwn(int block) {
    return Arrays.stream(table.owned[block]).noneMatch(this::isBroken);
  }

  int[][] copy() {
    return Arrays.stream(choice).map(int[]::clone).toArray(int[][]::new);
  }

  void setAll(int[][] choices) {
    for (int b = 0; b < cells.blocks; b++) {
      for (int t = 0; t < cells.steps; t++) {
        write(b, t, choices[b][t]);
      }
    }
    recount();
  }

  /** Replaces a block's choices from one step on. The result must be a path of its diagram. */
  void set(int block, int from, int[] choices) {
    for (int i = 0; i < choices.length; i++) {
      stage(block, from + i, choices[i]);
    }
    weigh(noWeights);
    commit();
    for (int t = from; t < cells.steps; t++) {
      write(block, t, t - from < choices.length ? choices[t - from] : choice[block][t]);
    }
  }

  void stage(int block, int step, int newChoice) {
    if (newChoice != choice[block][step]) {
      int first = cells.first[block * cells.steps + step];
      add(first + choice[block][step], -1);
      add(first + newChoice, 1);
    }
  }

  /** What the staged change adds to the value, and to the weighted misses of the hard tallies. */
  double weigh(double[] weights) {
    for (int i = 0, direct = tallies.hasFeeds ? touches : 0; i < direct; i++) {
      passOn(touched[i]);
    }
    double misses = 0;
    for (int i = 0; i < touches; i++) {
      int k = touched[i];
      if (change[k] == 0) {
        continue;
      }
      if (tallies.isHard(k)) {
        double before = tallies.miss(k, load[k]);
        double after = tallies.miss(k, load[k] + change[k]);
        misses += weights[k] * (after - before);
        stagedBroken += (after > ROUNDING ? 1 : 0) - (before > ROUNDING ? 1 : 0);
      } else {
        stagedValue += tallies.charge(k, load[k] + change[k]) - tallies.charge(k, load[k]);
      }
    }
    return stagedValue + misses;
  }

  /** Whether the change that has been weighed raises the value, or breaks more. */
  boolean wouldWorsen() {
    return stagedValue > 0 || stagedBroken > 0;
  }

  /** Takes the loads of a change that has been weighed. The caller then writes its choices. */
  void commit() {
    for (int i = 0; i < touches; i++) {
      load[touched[i]] += change[touched[i]];
    }
    value += stagedValue;
    broken += stagedBroken;
    discard();
  }

  void discard() {
    for (int i = 0; i < touches; i++) {
      change[touched[i]] = 0;
      passed[touched[i]] = 0;
      isTouched[touched[i]] = false;
    }
    touches = 0;
    stagedValue = 0;
    stagedBroken = 0;
  }

  void write(int block, int step, int newChoice) {
    choice[block][step] = newChoice;
    label[block][step] = cells.label[cells.first[block * cells.steps + step] + newChoice];
    node[block][step + 1] = table.diagrams[block].next[step][node[block][step]][newChoice];
  }

  /** Adds everything up afresh, which also clears what rounding has left. */
  private void recount() {
    Arrays.fill(load, 0);
    value = tallies.constant;
    for (int cell = 0; cell < cells.blocks * cells.steps; cell++) {
      int id = cells.first[cell] + choice[cell / cells.steps][cell % cells.steps];
      value += tallies.cost[id];
      for (int e = tallies.start[id]; e < tallies.start[id + 1]; e++) {
        load[tallies.tally[e]] += tallies.gain[e];
      }
    }
    for (int k = load.length - 1; k >= 0; k--) {
      for (Tally.Feed feed : tallies.feeds[k]) {
        load[feed.tally()] += fed(k, feed, load[k]);
      }
    }
    broken = 0;
    for (int k = 0; k < load.length; k++) {
      value += tallies.isHard(k) ? 0 : tallies.charge(k, load[k]);
      broken += isBroken(k) ? 1 : 0;
    }
  }

  private void passOn(int k) {
    double before = passed[k];
    if (change[k] != before) {
      passed[k] = change[k];
      for (Tally.Feed feed : tallies.feeds[k]) {
        double amount = fed(k, feed, load[k] + change[k]) - fed(k, feed, load[k] + before);
        if (amount != 0) {
          touch(feed.tally(), amount);
          passOn(feed.tally());
        }
      }
    }
  }

  private double fed(int k, Tally.Feed feed, double at) {
    double miss = feed.above() ? at - tallies.upper[k] : tallies.lower[k] - at;
    return miss > 0 ? feed.rate() * miss : 0;
  }

  private void add(int id, double sign) {
    stagedValue += sign * tallies.cost[id];
    for (int e = tallies.start[id]; e < tallies.start[id + 1]; e++) {
      touch(tallies.tally[e], sign * tallies.gain[e]);
    }
  }

  private void touch(int k, double amount) {
    entries++;
    change[k] += amount;
    if (!isTouched[k]) {
      isTouched[k] = true;
      touched[touches++] = k;
    }
  }
}
