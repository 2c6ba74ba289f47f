package org.goalpost.solver.ortools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * Limits on whole-valued columns that keep at least one optimum, if there is any. Infinite limits
 * are replaced by bound strengthening and dual fixing (Achterberg et al., 2020, 3.2 and 4.4).
 */
final class Domains {
  private static final double ROUNDING = 1e-9;

  /** One side of a row: {@code sign * terms <= limit}. */
  private record Half(Linear terms, int sign, double limit) {}

  private final double[] lower;
  private final double[] upper;

  private Domains(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  static Domains of(Program program) {
    return derive(program, halves(program));
  }

  /** Limits that keep an optimum, given that these values are feasible. */
  static Domains noWorseThan(Program program, double[] values) {
    List<Half> halves = halves(program);
    halves.add(new Half(program.objective(), 1, program.objective().value(values)));
    return derive(program, halves);
  }

  double lower(int column) {
    return lower[column];
  }

  double upper(int column) {
    return upper[column];
  }

  /** The largest absolute value of a column. */
  double reach(int column) {
    return Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
  }

  boolean isEmpty() {
    return columns().anyMatch(j -> lower[j] > upper[j]);
  }

  boolean contains(Domains other) {
    return columns().allMatch(j -> lower[j] <= other.lower[j] && upper[j] >= other.upper[j]);
  }

  /** Replaces each infinite limit by one that lies {@code width} beyond 0 and the other limit. */
  Domains cutTo(double width) {
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < from.length; j++) {
      from[j] = Double.isFinite(lower[j]) ? lower[j] : Math.min(0, upper[j]) - width;
      to[j] = Double.isFinite(upper[j]) ? upper[j] : Math.max(0, lower[j]) + width;
    }
    return new Domains(from, to);
  }

  private IntStream columns() {
    return IntStream.range(0, lower.length);
  }

  private static List<Half> halves(Program program) {
    List<Half> halves = new ArrayList<>();
    for (Program.Row row : program.rows()) {
      if (Double.isFinite(row.upper())) {
        halves.add(new Half(row.terms(), 1, row.upper()));
      }
      if (Double.isFinite(row.lower())) {
        halves.add(new Half(row.terms(), -1, -row.lower()));
      }
    }
    return halves;
  }

  private static Domains derive(Program program, List<Half> halves) {
    Domains domains =
        new Domains(
            program.columns().stream().mapToDouble(Program.Column::lower).toArray(),
            program.columns().stream().mapToDouble(Program.Column::upper).toArray());
    double[] costs = Programs.costs(program);
    long before = Long.MAX_VALUE;
    for (long open = domains.openLimits(); open > 0 && open < before; open = domains.openLimits()) {
      before = open;
      halves.forEach(domains::strengthen);
      domains.dropUselessValues(halves, costs);
    }
    return domains;
  }

  private long openLimits() {
    return Arrays.stream(lower).filter(Double::isInfinite).count()
        + Arrays.stream(upper).filter(Double::isInfinite).count();
  }

  /** No term can exceed what the limit leaves when all the others are least. */
  private void strengthen(Half half) {
    double[] room = room(half, true);
    for (int t = 0; t < room.length; t++) {
      int j = half.terms().variable(t);
      double coefficient = half.sign() * half.terms().coefficient(t);
      if (coefficient > 0 && Double.isInfinite(upper[j])) {
        upper[j] = Math.ceil(room[t] / coefficient);
      } else if (coefficient < 0 && Double.isInfinite(lower[j])) {
        lower[j] = Math.floor(room[t] / coefficient);
      }
    }
  }

  /**
   * A column that costs something, or nothing, need never rise above the value that satisfies each
   * row that it helps, however the others stand. Likewise downwards.
   */
  private void dropUselessValues(List<Half> halves, double[] costs) {
    double[] highestUseful = lower.clone();
    double[] lowestUseful = upper.clone();
    for (Half half : halves) {
      double[] room = room(half, false);
      for (int t = 0; t < room.length; t++) {
        int j = half.terms().variable(t);
        double coefficient = half.sign() * half.terms().coefficient(t);
        if (coefficient < 0) {
          highestUseful[j] = Math.max(highestUseful[j], Math.ceil(room[t] / coefficient));
        } else {
          lowestUseful[j] = Math.min(lowestUseful[j], Math.floor(room[t] / coefficient));
        }
      }
    }
    for (int j = 0; j < costs.length; j++) {
      if (Double.isInfinite(upper[j]) && costs[j] >= 0 && Double.isFinite(highestUseful[j])) {
        upper[j] = highestUseful[j];
      } else if (Double.isInfinite(lower[j]) && costs[j] <= 0 && Double.isFinite(lowestUseful[j])) {
        lower[j] = lowestUseful[j];
      }
    }
  }

  /** For each term, the limit less all other terms at their least, or else at their most. */
  private double[] room(Half half, boolean least) {
    Linear terms = half.terms();
    double[] parts = new double[terms.size()];
    double sum = 0;
    double size = Math.abs(half.limit());
    int infinite = 0;
    for (int t = 0; t < parts.length; t++) {
      int j = terms.variable(t);
      double coefficient = half.sign() * terms.coefficient(t);
      parts[t] = coefficient * ((coefficient > 0) == least ? lower[j] : upper[j]);
      if (Double.isFinite(parts[t])) {
        sum += parts[t];
        size += Math.abs(parts[t]);
      } else {
        infinite++;
      }
    }
    double direction = least ? 1 : -1;
    for (int t = 0; t < parts.length; t++) {
      boolean finite = Double.isFinite(parts[t]);
      parts[t] =
          infinite > (finite ? 0 : 1)
              ? direction * Double.POSITIVE_INFINITY
              : half.limit() - sum + (finite ? parts[t] : 0) + direction * ROUNDING * size;
    }
    return parts;
  }
}
