package org.goalpost.ui.diagram.canvas;

import java.util.Optional;
import java.util.Set;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.draw.Painter;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Route;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;

/** Shows what is selected and what is under the pointer, and the handles that can be dragged. */
record Highlights(Drawing drawing, Set<Element> selection, Optional<Element> hover, double zoom) {
  private static final double HANDLE = 8;

  /** More selected elements than this do not have their links stressed. */
  private static final int FEW = 3;

  static void ring(ScreenPen pen, Box box, Ink ink, double zoom) {
    double width = 2 / Math.min(1, zoom);
    pen.outline(box.grown(1 + width / 2), Painter.RADIUS + 2, ink, width, false);
  }

  void paint(ScreenPen pen) {
    var painter = new Painter(pen, drawing, zoom);
    for (int i = 0; i < drawing.edges().size(); i++) {
      Edge edge = drawing.edges().get(i);
      if (selection.contains(edge.element())) {
        painter.stress(i, Ink.SELECTED, selection.size() == 1);
      } else if (hover.equals(Optional.of(edge.element()))) {
        painter.stress(i, Ink.TEXT, true);
      } else if (selection.size() <= FEW
          && edge.style() != Edge.Style.IDLE
          && drawing.touches(edge, selection)) {
        painter.stress(i, edge.style() == Edge.Style.FLOWING ? Ink.BLUE : Ink.MUTED, false);
      }
    }
    for (Element element : selection) {
      drawing.box(element).ifPresent(box -> ring(pen, box, Ink.SELECTED, zoom));
    }
    selection.forEach(painter::badge);
  }

  /** Draws the arrow that starts a link, and the ends of the selected one. */
  void paintHandles(ScreenPen pen) {
    double size = HANDLE / zoom;
    linkHandle()
        .ifPresent(
            at -> {
              pen.fill(Box.around(at, size), size, Ink.SELECTED);
              double x = at.x();
              double y = at.y();
              double u = size / 8;
              pen.fill(new Box(x - 5 * u, y - u, 6 * u, 2 * u), 0, Ink.BACKGROUND);
              pen.polygon(
                  new double[] {x + 5.5 * u, y, x, y - 4 * u, x, y + 4 * u}, Ink.BACKGROUND);
            });
    selectedRoute()
        .ifPresent(
            route -> {
              for (Point end : new Point[] {route.start(), route.end()}) {
                pen.fill(Box.around(end, size / 2), size, Ink.BACKGROUND);
                pen.outline(Box.around(end, size / 2), size, Ink.SELECTED, 2 / zoom, false);
              }
            });
  }

  /** Whether a point is on the arrow of the site under the pointer. */
  boolean isOnLinkHandle(Point point) {
    return linkHandle().filter(at -> isNear(at, point)).isPresent();
  }

  /** If a point is on an end of the selected link, whether that is its target. */
  Optional<Boolean> endAt(Point point) {
    return selectedRoute()
        .filter(route -> isNear(route.start(), point) || isNear(route.end(), point))
        .map(route -> isNear(route.end(), point));
  }

  private boolean isNear(Point handle, Point point) {
    return handle.distanceTo(point) <= (HANDLE + 1) / zoom;
  }

  /** In a far view the arrow would cover its site. */
  private Optional<Point> linkHandle() {
    return hover
        .filter(
            site -> Kind.SITES.contains(site.kind()) && site.kind() != Kind.CUSTOMER && zoom >= 0.4)
        .flatMap(drawing::box)
        .map(box -> new Point(box.right() - (HANDLE + 2) / zoom, box.y() + Node.HEADER / 2));
  }

  private Optional<Route> selectedRoute() {
    return selection.size() == 1 ? drawing.route(selection.iterator().next()) : Optional.empty();
  }
}
