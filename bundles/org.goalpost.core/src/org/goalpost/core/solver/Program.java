package org.goalpost.core.solver;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.jspecify.annotations.Nullable;

/**
 * What a solver minimises: a linear objective over bounded columns and sparse rows. Limits may be
 * infinite, and a lower one is never above its upper one. No expression has a constant.
 */
public final class Program {
  /** One unknown. An integer column has whole or infinite limits. */
  public record Column(double lower, double upper, boolean integer) {}

  /** The rule {@code lower <= terms <= upper}. */
  public record Row(Linear terms, double lower, double upper) {}

  private final List<Column> columns;
  private final List<Row> rows;
  private final Linear objective;
  private final double @Nullable [] start;

  /** A program with no start. */
  public Program(List<Column> columns, List<Row> rows, Linear objective) {
    this(columns, rows, objective, null);
  }

  private Program(
      List<Column> columns, List<Row> rows, Linear objective, double @Nullable [] start) {
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
    this.objective = objective;
    this.start = start;
  }

  /** The same program with a {@link #start}. */
  public Program startingAt(double[] values) {
    return new Program(columns, rows, objective, values.clone());
  }

  /** The unknowns; a term's variable is an index into this list. */
  public List<Column> columns() {
    return columns;
  }

  /** The rules. */
  public List<Row> rows() {
    return rows;
  }

  /** What to minimise. */
  public Linear objective() {
    return objective;
  }

  /** A guess at the first columns, perhaps not all of them. It need not be feasible. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /** Whether any column is integer. */
  public boolean hasIntegers() {
    return columns.stream().anyMatch(Column::integer);
  }
}
