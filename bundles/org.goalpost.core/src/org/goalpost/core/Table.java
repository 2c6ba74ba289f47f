package org.goalpost.core;

import java.util.List;

/**
 * Figures in the user's terms, such as the flows of a network.
 *
 * @param rows each cell is a {@link Number} or a {@link String}; an empty cell is the empty string
 */
public record Table(List<String> columns, List<List<Object>> rows) {
  /** Checks the shape and the cells, and copies them. */
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().<List<Object>>map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("row " + row + " does not fit columns " + columns);
      }
      for (Object cell : row) {
        if (!(cell instanceof Number || cell instanceof String)) {
          throw new IllegalArgumentException("cell " + cell + " is neither a number nor text");
        }
      }
    }
  }
}
