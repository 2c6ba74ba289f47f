package org.goalpost.report.roster;

import java.util.List;
import org.goalpost.report.Markup;

/** A roster as a page to print and pin up. */
final class RosterHtml {
  private static final int DAYS_ON_A_PAGE = 35;
  private static final String STYLE =
      """
      @page { size: A4 landscape; margin: 10mm }
      body { font: 9pt system-ui, sans-serif; color: #000; background: #fff }
      h1 { font-size: 14pt }
      table { border-collapse: collapse; width: 100%; margin-bottom: 1em; print-color-adjust: exact }
      table + table { break-before: page }
      th, td { border: 1px solid #999; padding: 3px 1px; min-width: 1.4em; text-align: center }
      th[scope=row] { padding: 3px; text-align: left; white-space: nowrap }
      tfoot { display: table-row-group; border-top: 2px solid #000 }
      .special { background: #e4e4e4 }
      """;

  private final RosterSheet sheet;
  private final StringBuilder out = new StringBuilder();

  private RosterHtml(RosterSheet sheet) {
    this.sheet = sheet;
  }

  static String of(RosterSheet sheet) {
    var page = new RosterHtml(sheet);
    for (int from = 0; from < sheet.days(); from += DAYS_ON_A_PAGE) {
      page.table(from, Math.min(sheet.days(), from + DAYS_ON_A_PAGE));
    }
    String title = Markup.escape(sheet.title());
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>%s</title>\n<style>\n%s</style></head>\n<body><h1>%s</h1>\n%s<p>%s</p></body></html>\n"
        .formatted(title, STYLE, title, page.out, Markup.escape(sheet.legend()));
  }

  private void table(int from, int end) {
    List<String> totals = end == sheet.days() ? sheet.totals() : List.of();
    out.append("<table><thead><tr><td></td>");
    for (int d = from; d < end; d++) {
      out.append(
          "<th scope=\"col\""
              + shade(d)
              + ">"
              + sheet.dayOfMonth(d)
              + "<br>"
              + sheet.weekday(d)
              + "</th>");
    }
    totals.forEach(total -> out.append("<th scope=\"col\">" + Markup.escape(total) + "</th>"));
    out.append("</tr></thead><tbody>\n");
    for (int p = 0; p < sheet.people(); p++) {
      begin(sheet.person(p));
      for (int d = from; d < end; d++) {
        String cell = sheet.cell(p, d);
        cell(
            sheet.tint(cell).map(tint -> " style=\"background:#" + tint + "\"").orElse(shade(d)),
            sheet.code(cell));
      }
      for (int t = 0; t < totals.size(); t++) {
        cell("", RosterSheet.figure(sheet.total(p, t)));
      }
      out.append("</tr>\n");
    }
    out.append("</tbody><tfoot>\n");
    for (int s = 0; s < sheet.shifts().size(); s++) {
      begin(sheet.shifts().get(s));
      for (int d = from; d < end; d++) {
        cell(shade(d), Integer.toString(sheet.cover(s, d)));
      }
      out.append("</tr>\n");
    }
    out.append("</tfoot></table>\n");
  }

  private void begin(String name) {
    out.append("<tr><th scope=\"row\">" + Markup.escape(name) + "</th>");
  }

  private void cell(String attribute, String text) {
    out.append("<td" + attribute + ">" + Markup.escape(text) + "</td>");
  }

  private String shade(int day) {
    return sheet.isSpecial(day) ? " class=\"special\"" : "";
  }
}
