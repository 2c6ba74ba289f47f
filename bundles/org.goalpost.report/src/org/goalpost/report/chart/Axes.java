package org.goalpost.report.chart;

import java.util.List;
import org.goalpost.report.chart.Scale.Tick;
import org.goalpost.report.chart.Surface.Anchor;

/** Two titled axes with round ticks and a grid, which turn values into pixels. */
public final class Axes {
  private final String acrossTitle;
  private final String upTitle;
  private final Scale horizontal;
  private final Scale vertical;
  private final List<Tick> rows;

  /** Lays out axes that hold every value of two dimensions; the surface only measures text. */
  public Axes(Dimension across, Dimension up, double width, double height, Surface ruler) {
    acrossTitle = across.title();
    upTitle = up.title();
    double line = ruler.lineHeight();
    double top = 1.6 * line;
    vertical = Scale.of(up, Math.max(top + 1, height - 2.6 * line), top);
    rows = vertical.ticks(2 * line);
    double left = 14 + widest(rows, ruler);
    horizontal = Scale.of(across, left, Math.max(left + 1, width - 18));
  }

  /** Where a value lies, across. */
  public double x(double value) {
    return horizontal.pixel(value);
  }

  /** Where a value lies, downwards. */
  public double y(double value) {
    return vertical.pixel(value);
  }

  /** Draws the grid, the ticks and the titles. */
  public void draw(Surface surface) {
    double line = surface.lineHeight();
    double left = horizontal.start();
    double right = horizontal.end();
    double bottom = vertical.start();
    for (Tick tick : rows) {
      double y = y(tick.value());
      surface.line(left, y, right, y, 1, Ink.GRID);
      surface.text(tick.label(), left - 6, y, Anchor.END, Ink.MUTED);
    }
    for (Tick tick : horizontal.ticks(Math.max(50, widest(horizontal.ticks(60), surface) + 16))) {
      double x = x(tick.value());
      surface.line(x, vertical.end(), x, bottom, 1, Ink.GRID);
      double inside = Math.min(x, right + 16 - surface.width(tick.label()) / 2);
      surface.text(tick.label(), inside, bottom + 0.75 * line, Anchor.MIDDLE, Ink.MUTED);
    }
    surface.line(left, bottom, right, bottom, 1, Ink.MUTED);
    surface.line(left, bottom, left, vertical.end(), 1, Ink.MUTED);
    surface.text(surface.fit("↑ " + upTitle, right - 8), 8, 0.75 * line, Anchor.START, Ink.TEXT);
    String rightward = surface.fit(acrossTitle + " →", right - 8);
    surface.text(rightward, right, bottom + 1.85 * line, Anchor.END, Ink.TEXT);
  }

  Scale horizontal() {
    return horizontal;
  }

  Scale vertical() {
    return vertical;
  }

  private static double widest(List<Tick> ticks, Surface ruler) {
    return ticks.stream().mapToDouble(tick -> ruler.width(tick.label())).max().orElse(0);
  }
}
