package org.goalpost.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.DecodedText;

/** Reads a table from CSV or XLSX as people save them; docs/data-files.md has the rules. */
public final class TableReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private TableReader() {}

  /**
   * Reads a file. Its content tells which kind it is, whatever it is called.
   *
   * @param warnings hears of each guess that could be wrong
   * @throws InputException if there is no table in it
   */
  public static DataTable read(Path file, TableOptions options, Consumer<Diagnostic> warnings) {
    Grid grid = grid(file, options, warnings);
    return new DataTable(grid, Layout.of(grid, options.header(), warnings), options);
  }

  /** Reads the text of a CSV file that is already at hand; see {@link #read}. */
  public static DataTable parse(
      String text, String file, TableOptions options, Consumer<Diagnostic> warnings) {
    Grid grid = CsvGrid.read(text, file, options.header());
    return new DataTable(grid, Layout.of(grid, options.header(), warnings), options);
  }

  /** Whether a file's content is a workbook's, and so no text. */
  public static boolean isWorkbook(byte[] bytes) {
    byte[] start = Arrays.copyOf(bytes, ZIP.length);
    return Arrays.equals(start, ZIP) || Arrays.equals(start, OLD_OFFICE);
  }

  private static Grid grid(Path file, TableOptions options, Consumer<Diagnostic> warnings) {
    byte[] bytes = DecodedText.bytesOf(file);
    byte[] start = Arrays.copyOf(bytes, ZIP.length);
    String name = file.toString();
    if (Arrays.equals(start, ZIP)) {
      return XlsxGrid.read(file, options.sheet(), warnings);
    }
    if (Arrays.equals(start, OLD_OFFICE)) {
      throw new InputException(
          SourceLocation.of(name),
          "this workbook is in the old XLS format, or has a password",
          "Save it as XLSX without a password, or as CSV.");
    }
    if (!options.sheet().isEmpty()) {
      throw new InputException(
          SourceLocation.of(name),
          "this is a text file, so it has no sheet '" + options.sheet() + "'",
          "Name no sheet.");
    }
    DecodedText decoded =
        options
            .encoding()
            .map(charset -> DecodedText.of(bytes, name, charset))
            .orElseGet(() -> DecodedText.of(bytes, name));
    decoded.doubt().ifPresent(warnings);
    return CsvGrid.read(decoded.text(), name, options.header());
  }
}
