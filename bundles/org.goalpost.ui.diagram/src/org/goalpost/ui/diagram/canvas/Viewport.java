package org.goalpost.ui.diagram.canvas;

import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Point;

/**
 * The part of a drawing that a canvas shows.
 *
 * @param origin the point of the drawing at the canvas's top left corner
 * @param width of the canvas, in its own pixels
 */
record Viewport(Point origin, double zoom, int width, int height) {
  private static final double LEAST_ZOOM = 0.03;
  private static final double MOST_ZOOM = 4;
  private static final double MARGIN = 8;

  /** How much of the drawing stays in sight, however far one pans. */
  private static final double KEPT = 40;

  Point toDrawing(double x, double y) {
    return origin.plus(x / zoom, y / zoom);
  }

  Box toScreen(Box box) {
    return new Box(
        (box.x() - origin.x()) * zoom,
        (box.y() - origin.y()) * zoom,
        box.width() * zoom,
        box.height() * zoom);
  }

  Box area() {
    return new Box(origin.x(), origin.y(), width / zoom, height / zoom);
  }

  Viewport resized(int newWidth, int newHeight) {
    return new Viewport(origin, zoom, newWidth, newHeight);
  }

  /** Moves the view by some of the canvas's pixels. */
  Viewport panned(double dx, double dy) {
    return new Viewport(toDrawing(dx, dy), zoom, width, height);
  }

  /** Zooms, and keeps what is at a pixel there. */
  Viewport zoomed(double wanted, double x, double y) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted));
    return new Viewport(toDrawing(x, y).plus(-x / next, -y / next), next, width, height);
  }

  /** Shows a box in the middle, at no more than full size; if it cannot all be shown, its top. */
  Viewport fitting(Box box, double leastZoom) {
    double across = (width - 2 * MARGIN) / box.width();
    double down = Math.max(leastZoom, (height - 2 * MARGIN) / box.height());
    double next = Math.max(LEAST_ZOOM, Math.min(1, Math.min(across, down)));
    double x = box.centre().x() - width / next / 2;
    double y = Math.min(box.centre().y() - height / next / 2, box.y() - MARGIN / next);
    return new Viewport(new Point(Math.rint(x), Math.rint(y)), next, width, height);
  }

  /** Moves as little as it takes to show a box. */
  Viewport revealing(Box box) {
    Box at = toScreen(box).grown(MARGIN / 2);
    return panned(shift(at.x(), at.right(), width), shift(at.y(), at.bottom(), height));
  }

  /** Moves back, if the drawing would be lost from sight. */
  Viewport keeping(Box drawing) {
    Box at = toScreen(drawing);
    return panned(
        Math.min(0, at.right() - KEPT) + Math.max(0, at.x() - width + KEPT),
        Math.min(0, at.bottom() - KEPT) + Math.max(0, at.y() - height + KEPT));
  }

  private static double shift(double start, double end, double room) {
    if (start < 0 && end > room) {
      return 0;
    }
    if (end - start < room && (end < -room || start > 2 * room)) {
      // After a long jump nothing is familiar, so the middle is the best place.
      return Math.rint((start + end - room) / 2);
    }
    return Math.rint(start < 0 ? start : Math.min(start, Math.max(0, end - room)));
  }
}
