package org.goalpost.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/** Writes tables as the sheets of a workbook. Text is always stored as text, never as a formula. */
public final class XlsxWriter {
  private static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS - 1;
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;

  /** What XML cannot hold, and an underscore that would be taken for the escape of such a thing. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private XlsxWriter() {}

  /**
   * Writes a sheet for each table, in order. A table too large for one goes on in further sheets.
   */
  public static void write(Map<String, Table> tables, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Goalpost", "1.0");
    Set<String> taken = new HashSet<>();
    for (var entry : tables.entrySet()) {
      Table table = entry.getValue();
      int rows = table.rows().size();
      int columns = table.columns().size();
      for (int left = 0; left == 0 || left < columns; left += Worksheet.MAX_COLS) {
        for (int top = 0; top == 0 || top < rows; top += ROWS_PER_SHEET) {
          Worksheet sheet = workbook.newWorksheet(sheetName(entry.getKey(), taken));
          fill(
              sheet,
              table.columns().subList(left, Math.min(columns, left + Worksheet.MAX_COLS)),
              table.rows().subList(top, Math.min(rows, top + ROWS_PER_SHEET)),
              left);
        }
      }
    }
    workbook.finish();
  }

  private static void fill(Worksheet sheet, List<String> header, List<List<Object>> rows, int left)
      throws IOException {
    sheet.freezePane(0, 1);
    for (int c = 0; c < header.size(); c++) {
      int width = header.get(c).length();
      for (List<Object> row : rows.subList(0, Math.min(rows.size(), 200))) {
        width = Math.max(width, row.get(left + c) instanceof String text ? text.length() : 13);
      }
      sheet.width(c, Math.min(width, 80) + 2);
      put(sheet, 0, c, header.get(c));
      sheet.style(0, c).bold().set();
    }
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < header.size(); c++) {
        put(sheet, r + 1, c, rows.get(r).get(left + c));
      }
      if (r % 1000 == 999) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** Stores a number, or a text that stays text; an empty one leaves the cell empty. */
  public static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, new BigDecimal(Numbers.exact(number.doubleValue())));
    } else if (!cell.equals("")) {
      sheet.value(
          row,
          column,
          UNSAFE
              .matcher(cut(cell.toString(), LONGEST_TEXT))
              .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0))));
    }
  }

  /** Excel takes 31 characters, none of {@code \ / ? * [ ] :}, and no name twice in any case. */
  private static String sheetName(String name, Set<String> taken) {
    String stem = name.replaceAll("[\\\\/?*\\[\\]:'\\p{Cntrl}]", " ").strip();
    stem = stem.isEmpty() || stem.equalsIgnoreCase("history") ? (stem + " table").strip() : stem;
    String free = cut(stem, LONGEST_NAME);
    for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
      String suffix = " " + copy;
      free = cut(stem, LONGEST_NAME - suffix.length()) + suffix;
    }
    return free;
  }

  private static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
  }
}
