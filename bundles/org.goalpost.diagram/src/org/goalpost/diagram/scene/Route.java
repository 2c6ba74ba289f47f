package org.goalpost.diagram.scene;

import java.util.Optional;

/**
 * The course of an edge.
 *
 * @param path x and y of its start, then of two control points and an end for each cubic curve
 * @param labelled whether the label has room beside those of the edge's neighbours
 */
public record Route(double[] path, Box label, boolean labelled, Box bounds) {
  private static final int STEPS = 16;

  static Route of(double[] path, Box label, boolean labelled) {
    double left = label.x();
    double right = label.right();
    double top = label.y();
    double bottom = label.bottom();
    for (int i = 0; i < path.length; i += 2) {
      left = Math.min(left, path[i]);
      right = Math.max(right, path[i]);
      top = Math.min(top, path[i + 1]);
      bottom = Math.max(bottom, path[i + 1]);
    }
    return new Route(path, label, labelled, new Box(left, top, right - left, bottom - top));
  }

  public Point start() {
    return new Point(path[0], path[1]);
  }

  public Point end() {
    return new Point(path[path.length - 2], path[path.length - 1]);
  }

  /** 1 if it arrives heading right, -1 if heading left. */
  public int heading() {
    return path[path.length - 2] >= path[path.length - 4] ? 1 : -1;
  }

  /** The point at a fraction of its curves, from 0 to 1. */
  public Point at(double fraction) {
    int curves = path.length / 6;
    int curve = Math.min(curves - 1, (int) (fraction * curves));
    double t = fraction * curves - curve;
    return new Point(cubic(6 * curve, t), cubic(6 * curve + 1, t));
  }

  /** How far a point is from the line or its label, if it is within reach. */
  Optional<Double> distance(Point point, double reach) {
    if (!bounds.grown(reach).contains(point)) {
      return Optional.empty();
    }
    if (labelled && label.contains(point)) {
      return Optional.of(0.0);
    }
    double least = Double.POSITIVE_INFINITY;
    int steps = STEPS * (path.length / 6);
    Point a = start();
    for (int step = 1; step <= steps; step++) {
      Point b = at((double) step / steps);
      least = Math.min(least, distance(point, a, b));
      a = b;
    }
    return least <= reach ? Optional.of(least) : Optional.empty();
  }

  private double cubic(int first, double t) {
    double s = 1 - t;
    return s * s * (s * path[first] + 3 * t * path[first + 2])
        + t * t * (3 * s * path[first + 4] + t * path[first + 6]);
  }

  private static double distance(Point point, Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double along =
        ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / (dx * dx + dy * dy + 1e-9);
    double t = Math.max(0, Math.min(1, along));
    double x = a.x() + t * dx - point.x();
    double y = a.y() + t * dy - point.y();
    return Math.sqrt(x * x + y * y);
  }
}
