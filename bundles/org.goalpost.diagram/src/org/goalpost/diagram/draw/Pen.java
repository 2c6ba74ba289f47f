package org.goalpost.diagram.draw;

import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Type;
import org.goalpost.report.chart.Ellipsis;

/** What a diagram is drawn with: on the screen, or into an SVG picture. */
public interface Pen {
  /** Fills a rectangle whose corners have a radius. */
  void fill(Box box, double radius, Ink ink);

  void outline(Box box, double radius, Ink ink, double width, boolean dashed);

  /** Draws cubic curves: x and y of the start, then three more points for each curve. */
  void curve(double[] path, Ink ink, double width);

  /** Fills the polygon with these pairs of x and y. */
  void polygon(double[] points, Ink ink);

  /** Writes one line that starts at x and has its middle at y. */
  void text(String text, double x, double y, Type type, Ink ink);

  double width(String text, Type type);

  /** Draws the parts of one element, which a picture can describe to its reader. */
  default void group(String description, Runnable parts) {
    parts.run();
  }

  /** The text, cut short with an ellipsis if it has no room. */
  default String fit(String text, Type type, double room) {
    return Ellipsis.fit(text, room, part -> width(part, type));
  }
}
