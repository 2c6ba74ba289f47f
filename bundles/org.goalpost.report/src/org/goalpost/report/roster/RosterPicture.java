package org.goalpost.report.roster;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.chart.Surface.Anchor;

/** A coloured grid of people by days, with totals on the right and the cover below. */
public record RosterPicture(RosterSheet sheet) implements Picture.Drawing {
  private static final int HEADER_ROWS = 2;
  private static final double PAD = 6;

  /** Where the cells lie. Rows after the last person's are those of the cover. */
  public record Geometry(double left, double top, double cellWidth, double cellHeight) {
    public double x(int day) {
      return left + day * cellWidth;
    }

    public double y(int row) {
      return top + row * cellHeight;
    }

    public int day(double x) {
      return (int) Math.floor((x - left) / cellWidth);
    }

    public int row(double y) {
      return (int) Math.floor((y - top) / cellHeight);
    }
  }

  @Override
  public String title() {
    return "Roster";
  }

  @Override
  public int leastWidth(Surface ruler) {
    return (int) Math.ceil(geometry(ruler, 0).x(sheet.days()) + totalsWidth(ruler));
  }

  @Override
  public int leastHeight(Surface ruler) {
    return (int)
        Math.ceil(geometry(ruler, 0).y(sheet.people() + sheet.shifts().size() + 1) + 2 * PAD);
  }

  @Override
  public int height(int width, Surface ruler) {
    return leastHeight(ruler);
  }

  public Geometry geometry(Surface ruler, int width) {
    double names =
        IntStream.range(0, sheet.people())
            .mapToDouble(p -> ruler.width(sheet.person(p)))
            .max()
            .orElse(0);
    double narrowest = Math.max(ruler.width("Mo"), ruler.width(sheet.dayOfMonth(sheet.days() - 1)));
    for (String shift : sheet.shifts()) {
      names = Math.max(names, ruler.width(shift));
      narrowest = Math.max(narrowest, Math.min(ruler.width(sheet.code(shift)), ruler.width("MMM")));
    }
    double left = Math.ceil(Math.min(names, 160) + 2 * PAD);
    double room = (width - left - totalsWidth(ruler)) / sheet.days();
    double height = Math.ceil(ruler.lineHeight() + 2);
    return new Geometry(
        left,
        HEADER_ROWS * height,
        Math.max(Math.ceil(narrowest + 1), Math.floor(Math.min(room, 44))),
        height);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    Geometry at = geometry(surface, width);
    int rows = sheet.people() + sheet.shifts().size();
    for (int d = 0; d < sheet.days(); d++) {
      if (sheet.isSpecial(d)) {
        surface.box(at.x(d), 0, at.cellWidth(), at.y(rows), Ink.GRID);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (surface.shows(at.y(row), at.y(row + 1))) {
        drawRow(surface, at, row);
      }
    }
    drawTotals(surface, at);
    drawHeadings(surface, at, 0, 0);
    String legend = surface.fit(sheet.legend(), width - 2 * PAD);
    surface.text(legend, PAD, middle(at, rows) + PAD, Anchor.START, Ink.MUTED);
  }

  /** Draws the names and the days from this corner on, over whatever has scrolled under them. */
  public void drawHeadings(Surface surface, Geometry at, double left, double top) {
    int rows = sheet.people() + sheet.shifts().size();
    if (left > 0) {
      surface.box(left, 0, at.left(), at.y(rows), Ink.BACKGROUND);
    }
    for (int row = 0; row < rows; row++) {
      int shift = row - sheet.people();
      String name = shift < 0 ? sheet.person(row) : sheet.shifts().get(shift);
      Ink ink = shift < 0 ? Ink.TEXT : sheet.ink(name).orElse(Ink.TEXT);
      surface.text(
          surface.fit(name, at.left() - PAD), left + PAD, middle(at, row), Anchor.START, ink);
    }
    var moved = new Geometry(at.left(), at.top() + top, at.cellWidth(), at.cellHeight());
    double x = at.x(sheet.days());
    surface.box(0, top, x + totalsWidth(surface), at.top(), Ink.BACKGROUND);
    for (int d = 0; d < sheet.days(); d++) {
      if (sheet.isSpecial(d)) {
        surface.box(at.x(d), top, at.cellWidth(), at.top(), Ink.GRID);
      }
      centre(surface, moved, sheet.dayOfMonth(d), -2, d, Ink.TEXT);
      centre(surface, moved, sheet.weekday(d), -1, d, Ink.MUTED);
    }
    for (String total : sheet.totals()) {
      x += totalWidth(surface, total);
      surface.text(heading(total), x, middle(moved, -1), Anchor.END, Ink.MUTED);
    }
    surface.box(left, top, at.left(), at.top(), Ink.BACKGROUND);
  }

  private void drawRow(Surface surface, Geometry at, int row) {
    int shift = row - sheet.people();
    surface.line(
        PAD,
        at.y(row),
        at.x(sheet.days()) + totalsWidth(surface) - PAD,
        at.y(row),
        1,
        shift == 0 ? Ink.MUTED : Ink.GRID);
    for (int d = 0; d < sheet.days(); d++) {
      if (shift >= 0) {
        centre(surface, at, Integer.toString(sheet.cover(shift, d)), row, d, Ink.TEXT);
      } else if (!sheet.cell(row, d).isEmpty()) {
        Optional<Ink> fill = sheet.ink(sheet.cell(row, d));
        if (fill.isPresent()) {
          surface.box(
              at.x(d) + 1, at.y(row) + 1, at.cellWidth() - 1, at.cellHeight() - 1, fill.get());
        }
        centre(
            surface,
            at,
            sheet.code(sheet.cell(row, d)),
            row,
            d,
            fill.isPresent() ? Ink.BACKGROUND : Ink.MUTED);
      }
    }
  }

  private void drawTotals(Surface surface, Geometry at) {
    List<String> totals = sheet.totals();
    double x = at.x(sheet.days());
    for (int t = 0; t < totals.size(); t++) {
      x += totalWidth(surface, totals.get(t));
      for (int p = 0; p < sheet.people(); p++) {
        surface.text(RosterSheet.figure(sheet.total(p, t)), x, middle(at, p), Anchor.END, Ink.TEXT);
      }
      surface.text(
          RosterSheet.figure(sheet.spread(t)),
          x,
          middle(at, sheet.people()),
          Anchor.END,
          Ink.MUTED);
    }
    surface.text("most − least", x, middle(at, sheet.people() + 1), Anchor.END, Ink.MUTED);
  }

  private double totalsWidth(Surface ruler) {
    return sheet.totals().stream().mapToDouble(total -> totalWidth(ruler, total)).sum() + PAD;
  }

  private static double totalWidth(Surface ruler, String total) {
    return Math.max(ruler.width(heading(total)), ruler.width("00")) + PAD;
  }

  private static String heading(String total) {
    return total.equals("weekends") ? "w/e" : total;
  }

  private static void centre(Surface surface, Geometry at, String text, int row, int day, Ink ink) {
    surface.text(
        surface.fit(text, at.cellWidth() + 2),
        at.x(day) + at.cellWidth() / 2,
        middle(at, row),
        Anchor.MIDDLE,
        ink);
  }

  private static double middle(Geometry at, int row) {
    return at.y(row) + at.cellHeight() / 2;
  }
}
