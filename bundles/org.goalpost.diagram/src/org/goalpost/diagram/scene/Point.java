package org.goalpost.diagram.scene;

/** A place on a drawing, in pixels at full size; y grows downwards. */
public record Point(double x, double y) {
  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
