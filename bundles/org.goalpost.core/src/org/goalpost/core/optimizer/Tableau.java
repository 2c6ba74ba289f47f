package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.Program;

/** The columns and scaled rows of a program that is being put together. */
final class Tableau {
  /** Where a rule went: its row, or -1 if it needed none, and what it was multiplied by. */
  record Place(int row, double factor) {
    static final Place NOWHERE = new Place(-1, 0);
  }

  private final List<Program.Column> columns = new ArrayList<>();
  private final List<Program.Row> rows = new ArrayList<>();
  private final int variables;
  private final boolean scaled;
  private boolean contradictory;

  Tableau(List<Variable> variables, boolean scaled) {
    this.variables = variables.size();
    this.scaled = scaled;
    variables.forEach(variable -> add(Tolerance.column(variable)));
  }

  Tableau(Tableau original) {
    columns.addAll(original.columns);
    rows.addAll(original.rows);
    variables = original.variables;
    scaled = original.scaled;
    contradictory = original.contradictory;
  }

  /** Adds a column and returns its index. */
  int add(Program.Column column) {
    contradictory |= isEmpty(column.lower(), column.upper());
    columns.add(column);
    return columns.size() - 1;
  }

  /** Adds a real column with a lower limit only. */
  int addFrom(double lower) {
    return add(new Program.Column(lower, Double.POSITIVE_INFINITY, false));
  }

  /** Adds a column that equals the mean of linear outcomes, and returns it in their units. */
  Linear addMean(Uncertain loss, double unit) {
    Linear mean = Linear.of(addFrom(Double.NEGATIVE_INFINITY)).times(unit);
    add((Linear) loss.mean().minus(mean), 0, 0);
    return mean;
  }

  /** Adds a row, unless it holds or fails whatever the columns are. */
  Place add(Linear linear, double lower, double upper) {
    if (scaled && linear.size() == 0) {
      double rounding = 1e-13 * Math.abs(linear.offset());
      contradictory |= linear.offset() < lower - rounding || linear.offset() > upper + rounding;
      return Place.NOWHERE;
    }
    Scaling scaling = scaling(linear);
    Program.Row row = scaling.row(linear, lower, upper);
    contradictory |= isEmpty(row.lower(), row.upper());
    rows.add(row);
    return new Place(rows.size() - 1, scaling.factor());
  }

  Scaling scaling(Linear linear) {
    return scaled ? Scaling.of(linear, columns) : Scaling.NONE;
  }

  /** How many of the columns are the problem's own variables. */
  int variables() {
    return variables;
  }

  boolean isScaled() {
    return scaled;
  }

  /** Whether some column or row has no value between its limits. */
  boolean isContradictory() {
    return contradictory;
  }

  List<Program.Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The directions in which a program's points can go on for ever, cut to a step of at most 1. */
  Program directions(Program program) {
    List<Program.Column> steps = new ArrayList<>();
    for (Program.Column column : program.columns()) {
      double most = steps.size() < variables ? 1 : Double.POSITIVE_INFINITY;
      steps.add(
          new Program.Column(
              Math.max(-most, atZero(column.lower())),
              Math.min(most, atZero(column.upper())),
              false));
    }
    List<Program.Row> slopes =
        program.rows().stream()
            .map(row -> new Program.Row(row.terms(), atZero(row.lower()), atZero(row.upper())))
            .toList();
    return new Program(steps, slopes, program.objective());
  }

  List<Program.Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  private static double atZero(double limit) {
    return Double.isFinite(limit) ? 0 : limit;
  }

  private static boolean isEmpty(double lower, double upper) {
    return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
  }
}
