package org.goalpost.model.domain;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;

/**
 * The table in a CSV or XLSX file. Rows and columns count from 0. What cannot be read as asked
 * throws an {@link InputException} with its place in the file. Only the compiler implements this.
 */
public interface DataFile {
  /** The names as the file has them. */
  List<String> columns();

  /** How many rows of data there are. */
  int rowCount();

  /** The column of this name, in any letter case. */
  OptionalInt findColumn(String name);

  /** As {@link #findColumn}, for one that must be there. */
  int column(String name);

  /** Whether a cell holds nothing but spaces. */
  boolean isEmpty(int row, int column);

  /** Whether a cell is written as a number. */
  boolean isNumber(int row, int column);

  /** A cell without the spaces around it. */
  String text(int row, int column);

  /** A cell as a finite number. */
  double number(int row, int column);

  /** A cell as a date. */
  LocalDate date(int row, int column);

  /** Where a cell is. */
  SourceLocation location(int row, int column);
}
