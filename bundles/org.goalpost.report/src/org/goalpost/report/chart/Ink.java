package org.goalpost.report.chart;

import java.util.List;

/** What a mark means, and its colour in the light and the dark theme. */
public enum Ink {
  /** The ground of a drawing; also text on a box of any strong ink. */
  BACKGROUND(0xffffff, 0x1e1f22),
  /** A box or a strip on that ground. */
  SURFACE(0xf1f4f8, 0x2f3237),
  TEXT(0x1d2530, 0xe3e6ea),
  /** Text and lines of second rank. */
  MUTED(0x5d6875, 0xa0a8b3),
  /** Rules, and what is greyed out. */
  GRID(0xdde2e8, 0x41454c),
  /** Data. */
  ACCENT(0x1f6fc4, 0x62aaf5),
  /** The chosen solution or element. */
  SELECTED(0xd95f02, 0xffa14a),
  GOOD(0x1c7c45, 0x5cc98a),
  WARNING(0x946200, 0xe8c05a),
  BAD(0xc22f2f, 0xff7f78),
  VIOLET(0x7b4bbf, 0xb995f0),
  TEAL(0x0b7f86, 0x4fcbd1),
  PINK(0xb83280, 0xf58cc5);

  private static final List<Ink> SERIES =
      List.of(ACCENT, GOOD, PINK, WARNING, VIOLET, TEAL, BAD, MUTED);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Inks that tell series or categories apart. They repeat after eight. */
  public static Ink series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /** The colour, as {@code 0xRRGGBB}. */
  public int rgb(boolean darkTheme) {
    return darkTheme ? dark : light;
  }
}
