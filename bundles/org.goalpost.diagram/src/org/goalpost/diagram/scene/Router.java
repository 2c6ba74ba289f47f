package org.goalpost.diagram.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the course of each edge from the places of the nodes alone, so edges follow a dragged node.
 * The ends on one side of a node are spread out in the order that avoids crossings there, and each
 * label sits on a straight piece at the start of its edge.
 */
final class Router {
  /** Above this many pairs of an edge and a node, edges pass behind nodes instead of round them. */
  private static final int DETOUR_LIMIT = 40_000;

  private static final double LABEL_HEIGHT = 13;
  private static final double LEAST_GAP = 24;
  private static final double CLEARANCE = 7;
  private static final double ARROW = 10;

  private final List<Edge> edges;
  private final List<Box> boxes;
  private final List<Box> obstacles;
  private final int[] detours;

  // For each end, 2 * edge at the start and 2 * edge + 1 at the arrow:
  private final int[] side;
  private final double[] y;
  private final double[] room;
  private final double[] straight;

  private Router(List<Edge> edges, List<Box> boxes) {
    this.edges = edges;
    this.boxes = boxes;
    boolean few = (long) edges.size() * boxes.size() <= DETOUR_LIMIT;
    obstacles =
        few ? boxes.stream().sorted(Comparator.comparingDouble(Box::x)).toList() : List.of();
    detours = new int[2 * obstacles.size()];
    side = new int[2 * edges.size()];
    y = new double[side.length];
    room = new double[side.length];
    straight = new double[side.length];
  }

  static List<Route> routes(List<Edge> edges, List<Box> boxes) {
    var router = new Router(edges, boxes);
    router.placeEnds();
    List<Route> routes = new ArrayList<>(edges.size());
    for (int edge = 0; edge < edges.size(); edge++) {
      routes.add(router.route(edge));
    }
    return routes;
  }

  private int node(int end) {
    Edge edge = edges.get(end / 2);
    return end % 2 == 0 ? edge.from() : edge.to();
  }

  private void placeEnds() {
    List<List<Integer>> sides = new ArrayList<>();
    for (int i = 0; i < 2 * boxes.size(); i++) {
      sides.add(new ArrayList<>());
    }
    double[] across = new double[side.length];
    for (int end = 0; end < side.length; end++) {
      Box own = boxes.get(node(end));
      Box other = boxes.get(node(end ^ 1));
      side[end] = other.right() + LEAST_GAP <= own.x() ? -1 : 1;
      across[end] = other.y() + other.height() / 2;
      sides.get(2 * node(end) + (side[end] + 1) / 2).add(end);
    }
    for (List<Integer> ends : sides) {
      ends.sort(Comparator.comparingDouble(end -> across[end]));
      spread(ends);
    }
  }

  private void spread(List<Integer> ends) {
    double longest = 0;
    for (int i = 0; i < ends.size(); i++) {
      int end = ends.get(i);
      Box box = boxes.get(node(end));
      room[end] = box.height() / ends.size();
      y[end] = box.y() + (i + 0.5) * room[end];
      if (end % 2 == 0 && room[end] >= LABEL_HEIGHT) {
        longest = Math.max(longest, labelWidth(edges.get(end / 2)));
      }
    }
    for (int end : ends) {
      straight[end] = longest;
    }
  }

  private static double labelWidth(Edge edge) {
    return edge.label().isEmpty() ? 0 : Type.DETAIL.width(edge.label()) + 6;
  }

  private Point point(int end) {
    Box box = boxes.get(node(end));
    return new Point(side[end] > 0 ? box.right() : box.x(), y[end]);
  }

  private Route route(int edge) {
    int first = 2 * edge;
    int way = side[first];
    Point start = point(first);
    Point end = point(first + 1);
    double width = labelWidth(edges.get(edge));
    Box label =
        new Box(
            start.x() + (way > 0 ? 6 : -6 - width),
            start.y() - LABEL_HEIGHT / 2,
            width,
            LABEL_HEIGHT);
    boolean labelled = width > 0 && room[first] >= LABEL_HEIGHT;
    if (way == side[first + 1]) {
      // One node is above the other, or the edge returns to its own: go round on the right.
      double out =
          Math.max(start.x(), end.x()) + 40 + straight[first] + Math.abs(end.y() - start.y()) / 8;
      double[] path = {start.x(), start.y(), out, start.y(), out, end.y(), end.x(), end.y()};
      return Route.of(path, label, labelled);
    }
    double gap = Math.abs(end.x() - start.x());
    List<Point> points = new ArrayList<>();
    points.add(start);
    points.add(start.plus(way * Math.min(straight[first] + 6, gap / 2), 0));
    Point last = end.plus(-way * ARROW, 0);
    avoidNodes(points, last, way);
    points.add(last);
    points.add(end);
    return Route.of(curves(points), label, labelled && width + 6 + ARROW < gap);
  }

  /** Adds a level passage just above or below each node that lies in the way. */
  private void avoidNodes(List<Point> points, Point end, int way) {
    for (int step = 0; step < obstacles.size(); step++) {
      int i = way > 0 ? step : obstacles.size() - 1 - step;
      Box box = obstacles.get(i);
      Point at = points.get(points.size() - 1);
      double near = way > 0 ? box.x() - CLEARANCE : box.right() + CLEARANCE;
      double far = way > 0 ? box.right() + CLEARANCE : box.x() - CLEARANCE;
      if (way * (near - at.x()) < CLEARANCE || way * (end.x() - far) < CLEARANCE) {
        continue;
      }
      double entry = height(at, end, near);
      double exit = height(at, end, far);
      if (Math.max(entry, exit) > box.y() - 3 && Math.min(entry, exit) < box.bottom() + 3) {
        boolean above = entry + exit < box.y() + box.bottom();
        double off = CLEARANCE + 3 * (detours[2 * i + (above ? 0 : 1)]++ % 3);
        double level = above ? box.y() - off : box.bottom() + off;
        points.add(new Point(near, level));
        points.add(new Point(far, level));
      }
    }
  }

  /** The height at x of the curve that {@link #curves} lays between two points. */
  private static double height(Point from, Point to, double x) {
    double t = (x - from.x()) / (to.x() - from.x());
    return from.y() + (to.y() - from.y()) * t * t * (3 - 2 * t);
  }

  /** Curves that are level at each point. With controls at the thirds, x is linear in t. */
  private static double[] curves(List<Point> points) {
    double[] path =
        Arrays.copyOf(new double[] {points.get(0).x(), points.get(0).y()}, 6 * points.size() - 4);
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double third = (to.x() - from.x()) / 3;
      double[] curve = {from.x() + third, from.y(), to.x() - third, to.y(), to.x(), to.y()};
      System.arraycopy(curve, 0, path, 6 * i - 4, 6);
    }
    return path;
  }
}
