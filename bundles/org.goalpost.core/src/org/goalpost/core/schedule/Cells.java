package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** The choices of all cells in flat arrays. A set of one cell's choices is the bits of a long. */
final class Cells {
  static final int NONE = -1;

  private static final Program.Column BINARY = new Program.Column(0, 1, true);

  final int blocks;
  final int steps;

  /** By cell: the number of its first choice among all. One more entry closes the last cell. */
  final int[] first;

  /** By a choice's number among all. */
  final int[] label;

  /** By cell and label: the choices that bear it. */
  final long[][] labelled;

  /** By column: its cell, and the choices that make it 1. */
  final int[] cellOf;

  final long[] choicesOf;

  private boolean fits = true;

  private Cells(Choices choices, Program program) {
    blocks = choices.blocks();
    steps = choices.steps();
    first = new int[blocks * steps + 1];
    labelled = new long[blocks * steps][];
    cellOf = new int[program.columns().size()];
    choicesOf = new long[cellOf.length];
    Arrays.fill(cellOf, NONE);
    List<Integer> labels = new ArrayList<>();
    for (int cell = 0; cell < labelled.length && fits; cell++) {
      List<Choices.Choice> all = choices.at(cell / steps, cell % steps);
      fits = !all.isEmpty() && all.size() < Long.SIZE;
      for (int c = 0; c < all.size(); c++) {
        labels.add(all.get(c).label());
        for (int column : all.get(c).variables()) {
          place(program, column, cell, c);
        }
      }
      first[cell + 1] = labels.size();
    }
    label = labels.stream().mapToInt(Integer::intValue).toArray();
    int kinds = Arrays.stream(label).max().orElse(0) + 1;
    for (int cell = 0; cell < labelled.length && fits; cell++) {
      labelled[cell] = new long[kinds];
      for (int c = 0; c < size(cell); c++) {
        labelled[cell][label[first[cell] + c]] |= 1L << c;
      }
    }
  }

  /** Empty if a cell has too many choices, or the program has changed one of their variables. */
  static Optional<Cells> of(Choices choices, Program program) {
    return Optional.of(new Cells(choices, program)).filter(c -> c.fits && c.labelled.length > 0);
  }

  private void place(Program program, int column, int cell, int choice) {
    fits &= column < cellOf.length && program.columns().get(column).equals(BINARY);
    if (fits) {
      cellOf[column] = cell;
      choicesOf[column] |= 1L << choice;
    }
  }

  int size(int cell) {
    return first[cell + 1] - first[cell];
  }

  /** The one block that has all columns of a sum in its cells, or else {@link #NONE}. */
  int blockOf(Linear sum) {
    int block = NONE;
    for (int t = 0; t < sum.size(); t++) {
      int cell = cellOf[sum.variable(t)];
      if (cell == NONE || (block != NONE && block != cell / steps)) {
        return NONE;
      }
      block = cell / steps;
    }
    return block;
  }

  /** Tells what each term over a cell's column adds to each choice, by its number among all. */
  void spread(Linear sum, Share share) {
    for (int t = 0; t < sum.size(); t++) {
      int column = sum.variable(t);
      for (long left = choicesOf[column]; left != 0; left &= left - 1) {
        share.add(first[cellOf[column]] + Long.numberOfTrailingZeros(left), sum.coefficient(t));
      }
    }
  }

  /** Hears one term's part in one choice. */
  @FunctionalInterface
  interface Share {
    void add(int choice, double amount);
  }
}
