package org.goalpost.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;

/**
 * Where the table is in a grid. Whatever is left out and could have been data gets a warning.
 *
 * @param positions the grid's column for each of the names
 */
record Layout(int headerLine, List<String> names, List<Integer> positions, List<Row> rows) {
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(grand )?(totals?|totale|totaal|sum|summe|suma|somme|gesamt):?");

  static Layout of(Grid grid, boolean hasHeader, Consumer<Diagnostic> warnings) {
    List<Row> all = grid.rows();
    if (all.isEmpty()) {
      String what = grid.sheet().isEmpty() ? "the file" : "sheet '" + grid.sheet() + "'";
      throw new InputException(
          SourceLocation.of(grid.file()), what + " is empty", "Save the table in it again.");
    }
    if (!hasHeader) {
      List<Integer> positions = used(all).stream().boxed().toList();
      List<String> names =
          IntStream.rangeClosed(1, positions.size()).mapToObj(Integer::toString).toList();
      return new Layout(0, names, positions, all);
    }
    int at = Header.find(all);
    Row header = all.get(at);
    warnOfRowsAbove(grid, at, warnings);
    List<Row> rows = new ArrayList<>(all.subList(at + 1, all.size()));
    dropFootnotes(grid, header, rows, warnings);
    List<Integer> positions = positions(grid, header, rows, warnings);
    rows.removeIf(row -> positions.stream().noneMatch(row::has));
    dropTotals(grid, positions, rows, warnings);
    warnOfNumbersAsNames(grid, header, positions, warnings);
    List<String> names = positions.stream().map(c -> name(header.cell(c))).toList();
    return new Layout(header.line(), names, positions, rows);
  }

  static String name(Object cell) {
    return cell instanceof Double number ? Numbers.exact(number) : cell.toString();
  }

  private static BitSet used(List<Row> rows) {
    BitSet used = new BitSet();
    for (Row row : rows) {
      for (int c = used.nextClearBit(0); c < row.cells().size(); c = used.nextClearBit(c + 1)) {
        used.set(c, row.has(c));
      }
    }
    return used;
  }

  private static void warnOfRowsAbove(Grid grid, int at, Consumer<Diagnostic> warnings) {
    Row header = grid.rows().get(at);
    boolean titleOnly = grid.rows().subList(0, at).stream().allMatch(row -> row.filled() == 1);
    if (!titleOnly || (at > 0 && header.filled() == 1)) {
      warnings.accept(
          Diagnostic.warning(
              grid.at(header, -1),
              "this row is taken as the header, and what stands above it is left out",
              "If that is wrong, give every column a name in the first row."));
    }
  }

  /** Years, days and codes rise in whole numbers; other numbers suggest a missing header. */
  private static void warnOfNumbersAsNames(
      Grid grid, Row header, List<Integer> positions, Consumer<Diagnostic> warnings) {
    double[] numbers =
        positions.stream()
            .filter(header::hasNumber)
            .mapToDouble(c -> value(header.cell(c), true))
            .toArray();
    boolean rising =
        numbers.length > 1
            && IntStream.range(0, numbers.length)
                .allMatch(i -> numbers[i] % 1 == 0 && (i == 0 || numbers[i] > numbers[i - 1]));
    if (numbers.length > 0 && !rising && header.has(positions.get(0))) {
      warnings.accept(
          Diagnostic.warning(
              grid.at(header, -1),
              "this row is taken as the header, although it holds numbers",
              "If it is data, put a row of column names above it."));
    }
  }

  private static List<Integer> positions(
      Grid grid, Row header, List<Row> rows, Consumer<Diagnostic> warnings) {
    BitSet kept = used(List.of(header));
    BitSet unnamed = used(rows);
    unnamed.andNot(kept);
    for (int c : unnamed.stream().toArray()) {
      Row first = rows.stream().filter(row -> row.has(c)).findFirst().orElseThrow();
      if (grid.sheet().isEmpty() && c >= header.cells().size()) {
        throw new InputException(
            grid.at(first, c),
            "this row has %d cells, and the header on line %d has %d"
                .formatted(first.cells().size(), header.line(), header.cells().size()),
            "Name every column, and put quotes around any cell that holds the separator.");
      }
      if (c < kept.length()) {
        kept.set(c);
      } else {
        warnings.accept(
            Diagnostic.warning(
                grid.at(first, c),
                "this column has no name, and is left out",
                "Name it in the header if it belongs to the table."));
      }
    }
    return kept.stream().boxed().toList();
  }

  /** Lone cells at the end, below an empty row, under rows that all have more. */
  private static void dropFootnotes(
      Grid grid, Row header, List<Row> rows, Consumer<Diagnostic> warnings) {
    int end = rows.size();
    while (end > 0 && rows.get(end - 1).filled() == 1) {
      end--;
    }
    if (header.filled() > 1
        && end > 0
        && end < rows.size()
        && rows.get(end).afterGap()
        && rows.subList(0, end).stream().allMatch(row -> row.filled() > 1)) {
      warnings.accept(
          Diagnostic.warning(
              grid.at(rows.get(end), -1),
              "from here on the rows are taken as notes, and left out",
              "If they are data, remove the empty row above them."));
      rows.subList(end, rows.size()).clear();
    }
  }

  private static void dropTotals(
      Grid grid, List<Integer> positions, List<Row> rows, Consumer<Diagnostic> warnings) {
    if (rows.size() < 2) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    if (last.cells().stream().noneMatch(cell -> TOTAL.matcher(cell.toString()).matches())) {
      return;
    }
    boolean adds = positions.stream().anyMatch(c -> isSum(rows, c, true) || isSum(rows, c, false));
    if (adds) {
      rows.remove(rows.size() - 1);
    }
    warnings.accept(
        Diagnostic.warning(
            grid.at(last, -1),
            adds
                ? "this row holds the totals of those above it, and is left out"
                : "this row is named like totals but does not add up, so it is read as data",
            adds ? "If it is data, give it another name." : "If it is not data, remove it."));
  }

  private static boolean isSum(List<Row> rows, int column, boolean withPoint) {
    double[] values =
        rows.stream().mapToDouble(row -> value(row.cell(column), withPoint)).toArray();
    double total = values[values.length - 1];
    double sum = Arrays.stream(values, 0, values.length - 1).filter(Double::isFinite).sum();
    // Cells are often saved rounded, and their total from the unrounded values.
    return total != 0 && Math.abs(sum - total) <= 1e-3 * Math.abs(total);
  }

  private static double value(Object cell, boolean withPoint) {
    if (cell instanceof Double number) {
      return number;
    }
    NumberText number = NumberText.of(cell.toString());
    return withPoint ? number.withPoint() : number.withComma();
  }
}
