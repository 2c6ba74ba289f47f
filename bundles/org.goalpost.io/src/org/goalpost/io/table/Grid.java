package org.goalpost.io.table;

import java.util.List;
import org.goalpost.core.SourceLocation;

/**
 * The cells of a text file or a sheet, before anything is known of their meaning.
 *
 * @param sheet the sheet's name; empty for a text file
 * @param decimalPoint whether the kind of file makes it plain that {@code 1.234} is below 2
 */
record Grid(String file, String sheet, boolean decimalPoint, List<Row> rows) {
  /** A cell's place: its line or row, and the number of its column. */
  SourceLocation at(Row row, int column) {
    return new SourceLocation(file, row.line(), column + 1);
  }
}
