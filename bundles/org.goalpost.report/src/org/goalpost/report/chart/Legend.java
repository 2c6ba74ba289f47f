package org.goalpost.report.chart;

import java.util.List;

/**
 * Names the inks of {@link Ink#series}, in as many rows as they need. One name needs no legend.
 *
 * @param title what the names are; may be empty
 */
public record Legend(String title, List<String> names) {
  private static final double MARGIN = 8;
  private static final double SWATCH = 14;
  private static final double GAP = 14;

  /** The height that it takes at a width. */
  public double height(int width, Surface ruler) {
    return names.size() < 2 ? 0 : flow(ruler, width, 0, false) + 4;
  }

  /** Draws it at the foot of a picture. */
  public void draw(Surface surface, int width, int height) {
    if (names.size() >= 2) {
      flow(surface, width, height - height(width, surface), true);
    }
  }

  private double flow(Surface surface, int width, double top, boolean draw) {
    double line = surface.lineHeight();
    double y = top + line / 2;
    String heading = surface.fit(title, width / 3.0);
    if (draw) {
      surface.text(heading, MARGIN, y, Surface.Anchor.START, Ink.MUTED);
    }
    double left = MARGIN + (title.isEmpty() ? 0 : surface.width(heading) + GAP);
    double x = left;
    for (int k = 0; k < names.size(); k++) {
      String name = surface.fit(names.get(k), width - left - SWATCH - MARGIN);
      double size = SWATCH + surface.width(name);
      if (x > left && x + size > width - MARGIN) {
        x = left;
        y += line;
      }
      if (draw) {
        surface.dot(x + 5, y, 4.5, Ink.series(k));
        surface.text(name, x + SWATCH, y, Surface.Anchor.START, Ink.TEXT);
      }
      x += size + GAP;
    }
    return y + line / 2 - top;
  }
}
