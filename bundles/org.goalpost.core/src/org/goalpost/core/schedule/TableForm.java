package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * A program, read as one path for each block. Short rows within a block make its diagram, and the
 * columns outside the cells follow from the paths.
 */
public final class TableForm {
  private static final int FEW_STEPS = 4;

  final Cells cells;
  final Diagram[] diagrams;
  final Floors floors;
  final Program program;

  private final List<Program.Row> longRows;
  private final double step;

  private TableForm(
      Program program, Cells cells, Diagram[] diagrams, List<Program.Row> longRows, Floors floors) {
    this.program = program;
    this.cells = cells;
    this.diagrams = diagrams;
    this.longRows = longRows;
    this.floors = floors;
    step = floors.grain(program.objective());
  }

  /** Empty if the program cannot be read as a table of these choices, or the run ends first. */
  public static Optional<TableForm> of(Program program, Choices choices, BooleanSupplier spent) {
    return Cells.of(choices, program).flatMap(cells -> of(program, cells, spent));
  }

  private static Optional<TableForm> of(Program program, Cells cells, BooleanSupplier spent) {
    List<List<Program.Row>> own = new ArrayList<>();
    IntStream.range(0, cells.blocks).forEach(block -> own.add(new ArrayList<>()));
    List<Program.Row> others = new ArrayList<>();
    for (Program.Row row : program.rows()) {
      int block = cells.blockOf(row.terms());
      (block == Cells.NONE ? others : own.get(block)).add(row);
    }
    Diagram[] diagrams = new Diagram[cells.blocks];
    for (int block = 0; block < diagrams.length; block++) {
      Optional<Diagram> diagram = diagram(cells, block, own.get(block), others);
      if (diagram.isEmpty() || spent.getAsBoolean()) {
        return Optional.empty();
      }
      diagrams[block] = diagram.get();
    }
    return Floors.of(cells, program, others)
        .map(floors -> new TableForm(program, cells, diagrams, others, floors));
  }

  /** Takes as long rows as the diagram's width allows, and adds the rest to the others. */
  private static Optional<Diagram> diagram(
      Cells cells, int block, List<Program.Row> rows, List<Program.Row> others) {
    for (int longest : new int[] {Math.max(8, Math.min(22, cells.steps / 2)), 8, 6, 3, 1}) {
      List<Stretch> taken = new ArrayList<>();
      List<Program.Row> left = new ArrayList<>();
      for (Program.Row row : rows) {
        Stretch.of(cells, block, row, longest).ifPresentOrElse(taken::add, () -> left.add(row));
      }
      Optional<Diagram> diagram = DiagramBuilder.build(cells, block, taken);
      if (diagram.isPresent()) {
        others.addAll(left);
        return diagram;
      }
    }
    return Optional.empty();
  }

  /**
   * The rows that matter most to a bound. Those over a few steps of one block are left out, unless
   * the objective pays for missing them.
   */
  public List<Program.Row> longRows() {
    BitSet paid = new BitSet();
    IntStream.range(0, program.objective().size())
        .forEach(t -> paid.set(program.objective().variable(t)));
    return longRows.stream().filter(row -> !isShortAndFree(row.terms(), paid)).toList();
  }

  private boolean isShortAndFree(Linear terms, BitSet paid) {
    IntSummaryStatistics span = new IntSummaryStatistics();
    for (int t = 0; t < terms.size(); t++) {
      int cell = cells.cellOf[terms.variable(t)];
      if (cell != Cells.NONE) {
        span.accept(cell);
      } else if (paid.get(terms.variable(t))) {
        return false;
      }
    }
    return span.getCount() > 0
        && span.getMax() - span.getMin() < Math.min(FEW_STEPS, cells.steps / 2);
  }

  /** Whether a search of schedules sees the program's own values, and so can prove bounds. */
  public boolean isExact() {
    return floors.all().stream().allMatch(Floors.Resting::isPlain);
  }

  /** The columns that stand for a maximum. A search needs a level to aim at for each. */
  public List<Integer> peaks() {
    return floors.all().stream()
        .filter(Floors.Resting::isPeak)
        .map(Floors.Resting::column)
        .toList();
  }

  /** Rows that can all be kept, if any point has a peak below a level. */
  public List<Program.Row> below(int peak, double level) {
    List<Program.Row> rows = new ArrayList<>();
    for (Floor floor : floors.of(peak).floors()) {
      Linear terms = new Linear.Builder().add(floor.sum(), 1).add(floor.inner(), 1).build();
      rows.add(new Program.Row(terms, Double.NEGATIVE_INFINITY, floor.limitBelow(level)));
    }
    return rows;
  }

  /** The least value that the optimum can have at or above a bound. */
  public double roundedUp(double bound) {
    // The bound itself is known only to a solver's tolerance.
    double leeway = 1e-6 * (1 + Math.abs(bound));
    return step == 0 || Double.isInfinite(bound)
        ? bound
        : Math.max(bound, step * Math.ceil((bound - leeway) / step));
  }

  /** The value of every column, given a choice for each block and step, if they keep the limits. */
  Optional<double[]> point(int[][] choices) {
    double[] point = new double[program.columns().size()];
    for (int j = 0; j < point.length; j++) {
      int cell = cells.cellOf[j];
      if (cell != Cells.NONE) {
        int choice = choices[cell / cells.steps][cell % cells.steps];
        point[j] = (double) (cells.choicesOf[j] >>> choice & 1);
      }
    }
    return floors.rest(point) ? Optional.of(point) : Optional.empty();
  }

  /** A point with these cells, if they keep every row. */
  public Optional<double[]> completed(double[] start) {
    return choices(start).flatMap(this::point);
  }

  /** A point's cells with the other columns at rest, whether or not it keeps the rows. */
  public double[] rested(double[] start) {
    double[] point = Arrays.copyOf(start, program.columns().size());
    floors.rest(point);
    return point;
  }

  /** The choices of a point, by block and step; empty unless they are paths of the diagrams. */
  Optional<int[][]> choices(double[] point) {
    long[] possible = new long[cells.blocks * cells.steps];
    Arrays.setAll(possible, cell -> (1L << cells.size(cell)) - 1);
    for (int j = 0; j < cells.cellOf.length; j++) {
      if (cells.cellOf[j] != Cells.NONE) {
        boolean on = j < point.length && point[j] > 0.5;
        possible[cells.cellOf[j]] &= on ? cells.choicesOf[j] : ~cells.choicesOf[j];
      }
    }
    int[][] choices = new int[cells.blocks][cells.steps];
    for (int cell = 0; cell < possible.length; cell++) {
      choices[cell / cells.steps][cell % cells.steps] = Long.numberOfTrailingZeros(possible[cell]);
    }
    boolean valid =
        Arrays.stream(possible).allMatch(some -> some != 0)
            && IntStream.range(0, cells.blocks)
                .allMatch(b -> diagrams[b].leadsOn(0, 0, choices[b]));
    return valid ? Optional.of(choices) : Optional.empty();
  }
}
