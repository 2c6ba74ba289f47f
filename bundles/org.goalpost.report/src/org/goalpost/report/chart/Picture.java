package org.goalpost.report.chart;

/** Something to look at, in the workbench and in the report alike. */
public sealed interface Picture {
  /** A word or two, for a tab or a heading. */
  String title();

  /** A picture that draws itself at any size, in the colours of the theme. */
  non-sealed interface Drawing extends Picture {
    /** The least width at which it can be read. A view that is narrower scrolls. */
    default int leastWidth(Surface ruler) {
      return 240;
    }

    /** The least height at which it can be read. A view that is lower scrolls. */
    default int leastHeight(Surface ruler) {
      return 140;
    }

    /** The height that suits a width, where there is no limit to it, as in the report. */
    default int height(int width, Surface ruler) {
      return Math.max(leastHeight(ruler), 2 * width / 3);
    }

    /** Draws it, in no less than its least size. */
    void draw(Surface surface, int width, int height);
  }

  /**
   * A finished picture.
   *
   * @param text one self-contained {@code svg} element, with its namespace and its size; colours
   *     for the dark theme go in one rule {@code @media (prefers-color-scheme: dark)}
   */
  record Svg(String title, String text) implements Picture {}
}
