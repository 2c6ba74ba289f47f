package org.goalpost.io.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/** Writes a table as RFC 4180 CSV in UTF-8, with every digit of its numbers. */
public final class CsvWriter {
  /** What a spreadsheet would run as a formula. */
  private static final Pattern FORMULA = Pattern.compile("^'*(?:[\\t\\r]|\\s*[=+\\-@])");

  /** Other separators count too: a spreadsheet set to split at them would start a new cell. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^\\s|\\s$");

  private CsvWriter() {}

  /**
   * Writes and flushes. Text that would be a formula gets an apostrophe in front. A byte-order mark
   * comes first if there is any text beyond ASCII, which Excel would otherwise garble.
   */
  public static void write(Table table, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (!isAscii(table.columns()) || !table.rows().stream().allMatch(CsvWriter::isAscii)) {
      writer.write('\uFEFF');
    }
    row(table.columns(), writer);
    for (List<Object> row : table.rows()) {
      row(row, writer);
    }
    writer.flush();
  }

  /** Takes off the apostrophe that {@link #write} puts before a formula. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).find() ? cell.substring(1) : cell;
  }

  private static boolean isAscii(List<?> cells) {
    return cells.stream()
        .allMatch(cell -> !(cell instanceof String text) || text.chars().allMatch(c -> c < 128));
  }

  private static void row(List<?> cells, Writer out) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      out.write(i == 0 ? "" : ",");
      out.write(
          cells.get(i) instanceof Number number
              ? Numbers.exact(number.doubleValue())
              : text(cells.get(i).toString()));
    }
    out.write("\r\n");
  }

  private static String text(String text) {
    String safe = FORMULA.matcher(text).find() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
