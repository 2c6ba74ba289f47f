package org.goalpost.report.chart;

/** What a chart is drawn on: the screen or an SVG picture. Units are pixels from the top left. */
public interface Surface {
  /** Which part of a text stands at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A straight line. */
  void line(double x1, double y1, double x2, double y2, double width, Ink ink);

  /** A filled rectangle. */
  void box(double x, double y, double width, double height, Ink ink);

  /** A line through {@code (x[i], y[i])} for every i. */
  void curve(double[] x, double[] y, double width, Ink ink);

  /** A filled polygon with those corners. */
  void area(double[] x, double[] y, Ink ink);

  /** A filled circle. */
  void dot(double x, double y, double radius, Ink ink);

  /** One line of text, whose middle is at height y. */
  void text(String text, double x, double y, Anchor anchor, Ink ink);

  /** A dot for each of these solutions, of which there may be very many. */
  void dots(int[] solutions, double[] x, double[] y, double radius, Ink ink);

  /** A line for each of these solutions, through {@code (x[k], y[k][solution])} for every k. */
  void polylines(int[] solutions, double[] x, double[][] y, Ink ink);

  /** The width of a text. */
  double width(String text);

  /** The height of a line of text. */
  double lineHeight();

  /** Whether anything between two heights can be seen. A long drawing may skip the rest. */
  default boolean shows(double top, double bottom) {
    return true;
  }

  /** The text, cut short with an ellipsis if it is wider than there is room for. */
  default String fit(String text, double room) {
    return Ellipsis.fit(text, room, this::width);
  }
}
