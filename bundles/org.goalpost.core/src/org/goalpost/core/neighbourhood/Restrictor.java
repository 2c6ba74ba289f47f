package org.goalpost.core.neighbourhood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** Cuts small programs out of a large one, by holding most columns at a point. */
final class Restrictor {
  /** A program over some columns, with the numbers that they have in the whole. */
  record Part(Program program, List<Integer> columns) {
    double[] merged(double[] point, double[] values) {
      double[] all = point.clone();
      for (int i = 0; i < values.length; i++) {
        double value = values[i];
        all[columns.get(i)] = program.columns().get(i).integer() ? Math.rint(value) + 0.0 : value;
      }
      return all;
    }
  }

  private static final double ROUNDING = 1e-7;

  private final Program whole;
  private final Partition partition;
  private final int[][] rowsOf;
  private final double[] costs;

  Restrictor(Program whole, Partition partition) {
    this.whole = whole;
    this.partition = partition;
    int[] counts = new int[whole.columns().size()];
    for (Program.Row row : whole.rows()) {
      for (int t = 0; t < row.terms().size(); t++) {
        counts[row.terms().variable(t)]++;
      }
    }
    rowsOf = new int[counts.length][];
    Arrays.setAll(rowsOf, j -> new int[counts[j]]);
    for (int r = 0; r < whole.rows().size(); r++) {
      Linear terms = whole.rows().get(r).terms();
      for (int t = 0; t < terms.size(); t++) {
        int column = terms.variable(t);
        rowsOf[column][--counts[column]] = r;
      }
    }
    costs = new double[counts.length];
    for (int t = 0; t < whole.objective().size(); t++) {
      costs[whole.objective().variable(t)] = whole.objective().coefficient(t);
    }
  }

  /** Frees these columns, and each column without a place that their rows lead to. */
  Part around(double[] point, BitSet chosen) {
    BitSet free = (BitSet) chosen.clone();
    BitSet rows = new BitSet();
    List<Integer> queue = new ArrayList<>(chosen.stream().boxed().toList());
    for (int next = 0; next < queue.size(); next++) {
      for (int r : rowsOf[queue.get(next)]) {
        Linear terms = whole.rows().get(r).terms();
        for (int t = rows.get(r) ? terms.size() : 0; t < terms.size(); t++) {
          int column = terms.variable(t);
          if (!partition.places(column) && !free.get(column)) {
            free.set(column);
            queue.add(column);
          }
        }
        rows.set(r);
      }
    }
    return part(point, free, rows);
  }

  /** Whether a point keeps these columns' limits and rows. */
  boolean holds(double[] point, List<Integer> columns) {
    BitSet rows = new BitSet();
    for (int j : columns) {
      Program.Column column = whole.columns().get(j);
      if (point[j] < column.lower() - ROUNDING || point[j] > column.upper() + ROUNDING) {
        return false;
      }
      Arrays.stream(rowsOf[j]).forEach(rows::set);
    }
    return rows.stream().mapToObj(whole.rows()::get).allMatch(row -> keeps(row, point));
  }

  /** Whether every row that ties blocks together has a column that can take up any slack. */
  boolean isSeparable() {
    return whole.rows().stream().allMatch(this::isLocalOrElastic);
  }

  private boolean isLocalOrElastic(Program.Row row) {
    int block = -1;
    boolean local = true;
    boolean canFall = row.upper() == Double.POSITIVE_INFINITY;
    boolean canRise = row.lower() == Double.NEGATIVE_INFINITY;
    for (int t = 0; t < row.terms().size(); t++) {
      int j = row.terms().variable(t);
      if (partition.places(j)) {
        local &= block < 0 || block == partition.block(j);
        block = partition.block(j);
      } else if (whole.columns().get(j).upper() == Double.POSITIVE_INFINITY) {
        canRise |= row.terms().coefficient(t) > 0;
        canFall |= row.terms().coefficient(t) < 0;
      }
    }
    return local || (canRise && canFall);
  }

  private static boolean keeps(Program.Row row, double[] point) {
    double value = row.terms().value(point);
    return value >= row.lower() - ROUNDING && value <= row.upper() + ROUNDING;
  }

  private Part part(double[] point, BitSet free, BitSet rows) {
    List<Integer> numbers = free.stream().boxed().toList();
    int[] local = new int[point.length];
    double[] start = new double[numbers.size()];
    Linear.Builder sum = new Linear.Builder();
    for (int i = 0; i < start.length; i++) {
      int j = numbers.get(i);
      local[j] = i;
      start[i] = point[j];
      sum.add(i, costs[j]);
    }
    Linear objective = sum.build();
    List<Program.Row> kept = new ArrayList<>();
    for (int r = rows.nextSetBit(0); r >= 0; r = rows.nextSetBit(r + 1)) {
      Program.Row row = whole.rows().get(r);
      double held = 0;
      for (int t = 0; t < row.terms().size(); t++) {
        int j = row.terms().variable(t);
        if (free.get(j)) {
          sum.add(local[j], row.terms().coefficient(t));
        } else {
          held += row.terms().coefficient(t) * point[j];
        }
      }
      kept.add(new Program.Row(sum.build(), row.lower() - held, row.upper() - held));
    }
    List<Program.Column> columns = numbers.stream().map(whole.columns()::get).toList();
    return new Part(new Program(columns, kept, objective).startingAt(start), numbers);
  }
}
