package org.goalpost.core.result;

import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;

/** Reads and fills the cells of a {@link Table}. */
public final class Cells {
  private Cells() {}

  /** A cell's number; NaN if it holds text. */
  public static double number(List<Object> row, int column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The {@link #number} of each row. */
  public static double[] column(Table table, int column) {
    return table.rows().stream().mapToDouble(row -> number(row, column)).toArray();
  }

  /** The cell for a line; empty for what no file states. */
  public static Object line(SourceLocation location) {
    return location.line() > 0 ? (Object) location.line() : "";
  }
}
