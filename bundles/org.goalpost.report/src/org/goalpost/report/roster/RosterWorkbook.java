package org.goalpost.report.roster;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.goalpost.io.table.XlsxWriter;

/** A roster as a sheet to print, or to change by hand and read again as a plan. */
final class RosterWorkbook {
  private static final int DAYS_ON_A_PAGE = 35;
  private static final double DAY_WIDTH = 4;
  private static final float MARGIN_INCHES = 0.4f;
  private static final String SPECIAL = "E4E4E4";

  private RosterWorkbook() {}

  static void write(RosterSheet sheet, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Goalpost", "1.0");
    Worksheet page = workbook.newWorksheet("roster");
    setUpPrinting(sheet, page);
    page.freezePane(1, 1);
    page.rowHeight(0, 32);
    text(page, 0, 0, "person");
    frame(page, 0, 0, Optional.empty());
    for (int d = 0; d < sheet.days(); d++) {
      day(sheet, page, d);
    }
    List<String> totals = sheet.totals();
    for (int t = 0; t < totals.size(); t++) {
      int column = 1 + sheet.days() + t;
      // A heading that starts with a digit would be read back as a day.
      text(
          page,
          0,
          column,
          totals.get(t).matches("(?s).*\\d.*") ? "(" + totals.get(t) + ")" : totals.get(t));
      page.width(column, Math.max(DAY_WIDTH, totals.get(t).length() + 2));
      frame(page, 0, column, Optional.empty());
      for (int p = 0; p < sheet.people(); p++) {
        page.value(1 + p, column, sheet.total(p, t));
        frame(page, 1 + p, column, Optional.empty());
      }
    }
    names(sheet, page);
    // With no name before it, the key is not taken for a person's row.
    int key = 1 + sheet.people() + sheet.shifts().size();
    text(page, key, 1, sheet.title() + ".  " + sheet.legend());
    page.rowHeight(key, 30);
    workbook.finish();
  }

  private static void setUpPrinting(RosterSheet sheet, Worksheet page) {
    page.paperSize(PaperSize.A4_PAPER);
    page.pageOrientation("landscape");
    page.leftMargin(MARGIN_INCHES);
    page.rightMargin(MARGIN_INCHES);
    page.setFitToPage(true);
    page.fitToWidth((short) (1 + (sheet.days() - 1) / DAYS_ON_A_PAGE));
    page.fitToHeight((short) 0);
    page.repeatRows(0);
    page.repeatCols(0);
    // In a page's header an ampersand begins a command, and a spreadsheet takes only so much text.
    String title =
        sheet.title().replaceAll("[^\\p{L}\\p{N},.-]+", " ").replaceFirst("^(.{100}).+", "$1");
    page.header(" " + title, Position.LEFT, "Calibri", 20);
  }

  private static void names(RosterSheet sheet, Worksheet page) {
    int longest = "person".length();
    for (int row = 0; row < sheet.people() + sheet.shifts().size(); row++) {
      int shift = row - sheet.people();
      String name = shift < 0 ? sheet.person(row) : "on " + sheet.shifts().get(shift);
      longest = Math.max(longest, name.length());
      text(page, 1 + row, 0, name);
      page.rowHeight(1 + row, 22);
      page.style(1 + row, 0).borderStyle(BorderStyle.THIN).verticalAlignment("center").bold().set();
    }
    page.width(0, Math.min(50, 1.15 * longest + 2));
  }

  private static void day(RosterSheet sheet, Worksheet page, int day) {
    int column = day + 1;
    Optional<String> ground = Optional.of(SPECIAL).filter(unused -> sheet.isSpecial(day));
    int longest =
        IntStream.range(0, sheet.people())
            .map(p -> sheet.code(sheet.cell(p, day)).length())
            .max()
            .orElse(0);
    page.width(column, Math.max(DAY_WIDTH, Math.min(20, 1.3 * longest + 1)));
    text(page, 0, column, sheet.dayOfMonth(day) + "\n" + sheet.weekday(day));
    frame(page, 0, column, ground);
    for (int p = 0; p < sheet.people(); p++) {
      text(page, 1 + p, column, sheet.code(sheet.cell(p, day)));
      frame(page, 1 + p, column, sheet.tint(sheet.cell(p, day)).or(() -> ground));
    }
    for (int s = 0; s < sheet.shifts().size(); s++) {
      page.value(1 + sheet.people() + s, column, sheet.cover(s, day));
      frame(page, 1 + sheet.people() + s, column, ground);
    }
  }

  private static void text(Worksheet page, int row, int column, String text) {
    XlsxWriter.put(page, row, column, text);
  }

  private static void frame(Worksheet page, int row, int column, Optional<String> fill) {
    var style =
        page.style(row, column)
            .borderStyle(BorderStyle.THIN)
            .horizontalAlignment("center")
            .verticalAlignment("center");
    // As a method reference, Eclipse's compiler names a class that the library does not open.
    fill.ifPresent(colour -> style.fillColor(colour));
    (row == 0 ? style.bold().wrapText(true) : style).set();
  }
}
