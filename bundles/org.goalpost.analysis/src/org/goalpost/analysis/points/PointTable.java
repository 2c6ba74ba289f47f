package org.goalpost.analysis.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Sense;
import org.goalpost.io.table.DataTable;
import org.goalpost.io.table.TableOptions;

/** Finds the points in a table: whether it has a header, and which columns are objectives. */
final class PointTable {
  private static final Pattern NUMBERING = Pattern.compile("(?i)|#|id|index|no\\.?|point|solution");

  private final String file;
  private final DataTable table;
  private final boolean headed;
  private final Consumer<Diagnostic> warnings;

  private PointTable(String file, DataTable table, boolean headed, Consumer<Diagnostic> warnings) {
    this.file = file;
    this.table = table;
    this.headed = headed;
    this.warnings = warnings;
  }

  static List<PointSet> sets(
      String file,
      TableOptions options,
      BiFunction<TableOptions, Consumer<Diagnostic>, DataTable> reader,
      List<String> wanted,
      Consumer<Diagnostic> warnings) {
    List<Diagnostic> doubts = new ArrayList<>();
    DataTable bare = reader.apply(options.withoutHeader(), doubts::add);
    if (IntStream.range(0, bare.columns().size()).noneMatch(c -> bare.isNumber(0, c))) {
      return new PointTable(file, reader.apply(options, warnings), true, warnings).sets(wanted);
    }
    doubts.forEach(warnings);
    return new PointTable(file, bare, false, warnings).sets(wanted);
  }

  private List<PointSet> sets(List<String> wanted) {
    if (table.rowCount() == 0 || columns().noneMatch(this::hasNumbers)) {
      throw new InputException(
          SourceLocation.of(file),
          "there are no points in this file",
          "Write one point a line, with spaces or commas between its numbers.");
    }
    if (!headed) {
      checkFirstRow();
    }
    Map<String, Integer> objectives = objectives(wanted);
    Map<String, Sense> senses = new LinkedHashMap<>();
    objectives.keySet().forEach(name -> senses.put(name, Sense.MINIMIZE));
    int[] columns = objectives.values().stream().mapToInt(Integer::intValue).toArray();
    OptionalInt label = columns().filter(c -> !hasNumbers(c)).findFirst();
    int[] starts = IntStream.range(0, table.rowCount()).filter(this::startsSet).toArray();
    List<PointSet> sets = new ArrayList<>();
    for (int set = 0; set < starts.length; set++) {
      int end = set + 1 < starts.length ? starts[set + 1] : table.rowCount();
      List<String> labels = new ArrayList<>();
      double[][] values = new double[end - starts[set]][columns.length];
      for (int row = starts[set]; row < end; row++) {
        labels.add(label.isPresent() ? table.text(row, label.getAsInt()) : "");
        for (int j = 0; j < columns.length; j++) {
          values[row - starts[set]][j] = number(row, columns[j]);
        }
      }
      String name = starts.length == 1 ? file : file + ", set " + (set + 1);
      sets.add(new PointSet(name, senses, labels, values));
    }
    return sets;
  }

  private Map<String, Integer> objectives(List<String> wanted) {
    Map<String, Integer> found = new LinkedHashMap<>();
    if (headed && !wanted.isEmpty()) {
      wanted.forEach(name -> found.put(name, table.column(name)));
      return found;
    }
    for (int column : columns().toArray()) {
      String name = headed ? table.columns().get(column) : "f" + (found.size() + 1);
      if (headed && column == 0 && hasNumbers(0) && NUMBERING.matcher(name).matches()) {
        warn(table.headerLocation(0), "this column is taken to number the points, and is left out");
      } else if (hasNumbers(column) || (!headed && column > 0)) {
        if (found.put(name.isEmpty() ? "f" + (found.size() + 1) : name, column) != null) {
          throw new InputException(
              table.headerLocation(column), "two columns are called '" + name + "'", "Rename one.");
        }
      } else if (column > 0) {
        warn(
            table.headerLocation(column), "'" + name + "' holds no numbers, so it is no objective");
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          SourceLocation.of(file), "no column holds an objective", "Add one with numbers.");
    }
    return found;
  }

  /** Without a header, the first row sets the number of objectives. */
  private void checkFirstRow() {
    int width = width(0);
    for (int row = 1; row < table.rowCount(); row++) {
      if (width(row) != width) {
        throw new InputException(
            new SourceLocation(file, line(row), 0),
            "this line has %d values, and line %d has %d".formatted(width(row), line(0), width),
            "Give every point one number for each objective.");
      }
    }
    if (width > 1 && columns().allMatch(c -> table.text(0, c).equals(Integer.toString(c)))) {
      warnings.accept(
          Diagnostic.warning(
              table.location(0, 0),
              "this row is read as a point, although it could number the columns",
              "If it does, remove it or write names there."));
    }
  }

  private int width(int row) {
    return columns().filter(c -> !table.isEmpty(row, c)).max().orElse(-1) + 1;
  }

  private double number(int row, int column) {
    try {
      return table.number(row, column);
    } catch (InputException e) {
      // The table's own advice on a decimal mark speaks of a model, and here there is none.
      Diagnostic fault = e.diagnostics().get(0);
      if (!fault.advice().contains("in the model")) {
        throw e;
      }
      throw new InputException(
          fault.location(), fault.cause(), "Name the decimal mark: --decimal . or --decimal ,");
    }
  }

  private boolean startsSet(int row) {
    return row == 0 || (!headed && line(row) > line(row - 1) + 1);
  }

  private int line(int row) {
    return table.location(row, 0).line();
  }

  private boolean hasNumbers(int column) {
    return IntStream.range(0, table.rowCount()).anyMatch(row -> table.isNumber(row, column));
  }

  private IntStream columns() {
    return IntStream.range(0, table.columns().size());
  }

  private void warn(SourceLocation place, String cause) {
    warnings.accept(Diagnostic.warning(place, cause, "To choose the objectives, use --columns."));
  }
}
