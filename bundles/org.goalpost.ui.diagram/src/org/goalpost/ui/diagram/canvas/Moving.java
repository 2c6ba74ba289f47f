package org.goalpost.ui.diagram.canvas;

import java.util.Set;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;

/** Drags sites. The one that is held snaps into line with those that stay. */
final class Moving implements Gesture {
  private final Actions actions;
  private final Drawing drawing;
  private final Set<Element> sites;
  private final Point grip;
  private final Point corner;
  private final double reach;
  private Point target;

  Moving(Actions actions, Drawing drawing, Set<Element> sites, Point grip, double zoom) {
    this.actions = actions;
    this.drawing = drawing;
    this.sites = sites;
    this.grip = grip;
    corner = drawing.nodeAt(grip).flatMap(drawing::box).map(Box::corner).orElse(grip);
    reach = 5 / Math.max(0.5, zoom);
    target = corner;
  }

  /** A corner in whole pixels, in line with any other site's that is within reach. */
  static Point snapped(Point wanted, Drawing drawing, Set<Element> except, double reach) {
    double x = Math.rint(wanted.x());
    double y = Math.rint(wanted.y());
    for (int i = 0; i < drawing.nodes().size(); i++) {
      Box other = drawing.boxes().get(i);
      if (!except.contains(drawing.nodes().get(i).element())) {
        x = Math.abs(other.x() - wanted.x()) < reach ? other.x() : x;
        y = Math.abs(other.y() - wanted.y()) < reach ? other.y() : y;
      }
    }
    return new Point(x, y);
  }

  @Override
  public void move(Point point) {
    target =
        snapped(corner.plus(point.x() - grip.x(), point.y() - grip.y()), drawing, sites, reach);
  }

  @Override
  public boolean finish() {
    actions.move(sites, target.x() - corner.x(), target.y() - corner.y());
    return true;
  }

  @Override
  public Set<Element> moving() {
    return sites;
  }

  @Override
  public Drawing preview(Drawing now) {
    return now.moved(sites, target.x() - corner.x(), target.y() - corner.y());
  }
}
