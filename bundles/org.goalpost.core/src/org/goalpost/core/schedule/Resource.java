package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A block's own tally within a window, such as a person's minutes or nights, with the limits that
 * the steps outside the window leave. Its arrays go by step from the window's first.
 */
final class Resource {
  final int tally;
  final double least;
  final double most;

  /** The least and the most that the steps before each one can add up to. */
  final int[] low;

  final int[] high;

  /** What the block's present path has added up to before each step. */
  final int[] present;

  private Resource(Schedule schedule, int tally, int[] low, int[] high, int[] present) {
    this.tally = tally;
    this.low = low;
    this.high = high;
    this.present = present;
    double outside = schedule.load[tally] - present[present.length - 1];
    least = Math.ceil(schedule.table.tallies.lower[tally] - outside);
    most = Math.floor(schedule.table.tallies.upper[tally] - outside);
  }

  /** Those of a block that some choices in the window could break. */
  static List<Resource> of(Schedule schedule, int block, Window window) {
    Timetable table = schedule.table;
    Tallies tallies = table.tallies;
    int[] owned = table.owned[block];
    int[][] low = new int[owned.length][window.length() + 1];
    int[][] high = new int[owned.length][window.length() + 1];
    int[][] present = new int[owned.length][window.length() + 1];
    int[] gains = new int[owned.length];
    for (int i = 0; i < window.length(); i++) {
      int step = window.from() + i;
      int first = table.cells.first[block * table.cells.steps + step];
      long open = Arrays.stream(table.diagrams[block].open[step]).reduce(0, (a, b) -> a | b);
      for (long left = open; left != 0; left &= left - 1) {
        int c = Long.numberOfTrailingZeros(left);
        Arrays.fill(gains, 0);
        for (int e = tallies.start[first + c]; e < tallies.start[first + c + 1]; e++) {
          if (tallies.owner[tallies.tally[e]] == block) {
            gains[Arrays.binarySearch(owned, tallies.tally[e])] += (int) tallies.gain[e];
          }
        }
        for (int r = 0; r < owned.length; r++) {
          int least = low[r][i] + gains[r];
          int most = high[r][i] + gains[r];
          low[r][i + 1] = left == open ? least : Math.min(low[r][i + 1], least);
          high[r][i + 1] = left == open ? most : Math.max(high[r][i + 1], most);
          if (c == schedule.choice[block][step]) {
            present[r][i + 1] = present[r][i] + gains[r];
          }
        }
      }
    }
    return IntStream.range(0, owned.length)
        .mapToObj(r -> new Resource(schedule, owned[r], low[r], high[r], present[r]))
        .filter(r -> r.needsSome() || r.high[r.end()] > r.most)
        .toList();
  }

  int end() {
    return low.length - 1;
  }

  /** Whether its lower limit can be missed. */
  boolean needsSome() {
    return low[end()] < least;
  }

  boolean allows(int total) {
    return total >= least && total <= most;
  }

  /** The least sum before a step from which the limits can still be met. */
  int floor(int i) {
    return (int) Math.max(low[i], least - (high[end()] - high[i]));
  }

  int ceiling(int i) {
    return (int) Math.min(high[i], most - (low[end()] - low[i]));
  }

  /** At how many steps the choice matters to it. */
  int busySteps() {
    return (int) IntStream.range(0, end()).filter(i -> spread(i + 1) > spread(i)).count();
  }

  /** The sum before a step on a likely path: the present one if that will do, else an even one. */
  int centre(int i, boolean followPresent) {
    if (followPresent) {
      return present[i];
    }
    double aim = needsSome() ? (high[end()] > most ? (least + most) / 2 : least) : most;
    return low[i] + (int) Math.round((aim - low[end()]) * spread(i) / Math.max(1, spread(end())));
  }

  int spread(int i) {
    return high[i] - low[i];
  }
}
