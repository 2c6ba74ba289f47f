package org.goalpost.language.compile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.table.DataTable;
import org.goalpost.io.table.TableOptions;
import org.goalpost.io.table.TableReader;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.domain.DataFile;
import org.jspecify.annotations.Nullable;

/** The files beside a model. */
final class DataFiles {
  private final @Nullable Path folder;
  private final Map<List<Object>, DataFile> tables = new HashMap<>();

  /** The folder is null for a model that has not been saved. */
  DataFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  Path file(TableSource source) {
    if (folder == null) {
      throw new InputException(
          "the model is not saved, so there is no file beside it", "Save it first.");
    }
    Path file =
        resolve(source)
            .orElseThrow(
                () ->
                    new InputException(
                        "'" + source.getFile() + "' is not the name of a file on this computer",
                        "Put the file beside the model."));
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          "'" + source.getFile() + "' is not a plain file", "Name a CSV or XLSX file.");
    }
    return file;
  }

  /** Reads a file once, however many statements name it. */
  DataFile table(TableSource source, Faults faults) {
    Path file = file(source);
    TableOptions options = options(source);
    return tables.computeIfAbsent(
        List.of(file, options),
        key -> new Opened(TableReader.read(file, options, doubt -> faults.report(source, doubt))));
  }

  private static TableOptions options(TableSource source) {
    TableOptions options = TableOptions.DEFAULT;
    if (source.getSheet() != null) {
      options = options.withSheet(source.getSheet());
    }
    if (source.getEncoding() != null) {
      options = options.withEncoding(source.getEncoding());
    }
    if (source.getDates() != null) {
      options = options.withDateOrder(dateOrder(source.getDates()));
    }
    String mark = source.getDecimal();
    if (mark != null && mark.length() != 1) {
      throw new InputException("'" + mark + "' is not a decimal mark", "Give \".\" or \",\".");
    }
    return mark == null ? options : options.withDecimal(mark.charAt(0));
  }

  private static TableOptions.DateOrder dateOrder(String words) {
    return switch (words) {
      case "day first" -> TableOptions.DateOrder.DAY_FIRST;
      case "month first" -> TableOptions.DateOrder.MONTH_FIRST;
      default ->
          throw new InputException(
              "'" + words + "' is not an order of dates", "Give \"day first\" or \"month first\".");
    };
  }

  private record Opened(DataTable table) implements DataFile {
    @Override
    public List<String> columns() {
      return table.columns();
    }

    @Override
    public int rowCount() {
      return table.rowCount();
    }

    @Override
    public OptionalInt findColumn(String name) {
      return table.findColumn(name);
    }

    @Override
    public int column(String name) {
      return table.column(name);
    }

    @Override
    public boolean isEmpty(int row, int column) {
      return table.isEmpty(row, column);
    }

    @Override
    public boolean isNumber(int row, int column) {
      return table.isNumber(row, column);
    }

    @Override
    public String text(int row, int column) {
      return table.text(row, column);
    }

    @Override
    public double number(int row, int column) {
      return table.number(row, column);
    }

    @Override
    public LocalDate date(int row, int column) {
      return table.date(row, column);
    }

    @Override
    public SourceLocation location(int row, int column) {
      return table.location(row, column);
    }
  }

  /** Opening a model must not reach out to another computer, so no address is followed. */
  private Optional<Path> resolve(TableSource source) {
    String name = Objects.requireNonNullElse(source.getFile(), "").replace('\\', '/');
    try {
      return folder == null || name.isEmpty() || name.startsWith("//") || name.contains("://")
          ? Optional.empty()
          : Optional.of(folder.resolve(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
