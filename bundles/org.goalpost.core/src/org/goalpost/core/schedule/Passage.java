package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ways of one block through a window, while its choices before and after stay as they are. */
final class Passage {
  private static final long MOST_PLACES = 40_000_000;

  final int block;
  final Window window;
  final Diagram diagram;
  final int entry;

  /** By node after the window: whether the later choices lead on from it. */
  final boolean[] exits;

  /** By step from the window's first: the number among all of its first choice, and one more. */
  final int[] first;

  /** By step from the window's first, and choice: how far it moves in the corridor. */
  final int[][] shifts;

  final int[] barred;
  final int[] barredAtEnd;
  final Corridor corridor;

  private Passage(Schedule schedule, int block, Window window, List<Resource> resources, int room) {
    this.block = block;
    this.window = window;
    Timetable table = schedule.table;
    diagram = table.diagrams[block];
    entry = schedule.node[block][window.from()];
    exits = new boolean[diagram.nodes(window.to())];
    for (int n = 0; n < exits.length; n++) {
      exits[n] = diagram.leadsOn(window.to(), n, schedule.choice[block]);
    }
    int cell = block * table.cells.steps + window.from();
    first = Arrays.copyOfRange(table.cells.first, cell, cell + window.length() + 1);
    int nodes = IntStream.rangeClosed(window.from(), window.to()).map(diagram::nodes).sum();
    int places = (int) Math.max(1, Math.min(room, MOST_PLACES / nodes));
    corridor = new Corridor(resources, places, schedule.keepsOwn(block));
    barred = corridor.barred(Completions.NEVER, false);
    barredAtEnd = corridor.barred(Completions.NEVER, true);
    shifts = new int[window.length()][];
    for (int i = 0; i < shifts.length; i++) {
      shifts[i] = new int[first[i + 1] - first[i]];
      for (int c = 0; c < shifts[i].length; c++) {
        shifts[i][c] = corridor.shift(table.tallies, i, first[i] + c);
      }
    }
  }

  /**
   * Empty if one of the block's own tallies is beyond all choices in the window.
   *
   * @param room how many places the corridor may have
   */
  static Optional<Passage> of(Schedule schedule, int block, Window window, int room) {
    List<Resource> resources = Resource.of(schedule, block, window);
    boolean possible =
        resources.stream().allMatch(r -> r.least <= r.most && r.floor(0) <= r.ceiling(0));
    return possible
        ? Optional.of(new Passage(schedule, block, window, resources, room))
        : Optional.empty();
  }
}
