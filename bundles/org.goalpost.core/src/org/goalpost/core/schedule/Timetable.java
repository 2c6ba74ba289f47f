package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a search of schedules works on: a diagram for each block, and all other rows as tallies. */
final class Timetable {
  final Cells cells;
  final Diagram[] diagrams;
  final Tallies tallies;

  /** By block: the tallies that it owns. */
  final int[][] owned;

  /** The levels are those of the peaks, by column. */
  Timetable(TableForm form, IntToDoubleFunction levels) {
    cells = form.cells;
    diagrams = form.diagrams;
    tallies = TallyReader.read(cells, form.floors, form.program.objective(), levels);
    owned = new int[cells.blocks][];
    Arrays.setAll(
        owned, b -> IntStream.range(0, tallies.count).filter(k -> tallies.owner[k] == b).toArray());
  }

  /** The objective if each cell took its cheapest choice, and no tally were missed. */
  double floor() {
    double sum = tallies.constant;
    for (int cell = 0; cell + 1 < cells.first.length; cell++) {
      sum += Arrays.stream(tallies.cost, cells.first[cell], cells.first[cell + 1]).min().orElse(0);
    }
    return sum;
  }
}
