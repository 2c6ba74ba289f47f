package org.goalpost.ui.diagram.canvas;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.draw.Painter;
import org.goalpost.diagram.scene.Band;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;

/** Drags goals to another priority level. */
final class Ranking implements Gesture {
  private final Actions actions;
  private final Drawing drawing;
  private final Set<Element> goals;
  private final Point grip;
  private Point pointer;

  Ranking(Actions actions, Drawing drawing, Set<Element> goals, Point grip) {
    this.actions = actions;
    this.drawing = drawing;
    this.goals = goals;
    this.grip = grip;
    pointer = grip;
  }

  @Override
  public void move(Point point) {
    pointer = point;
  }

  @Override
  public boolean finish() {
    level().ifPresent(band -> actions.setPriority(goals, band.priority()));
    return true;
  }

  @Override
  public String hint() {
    return level()
        .map(band -> "Drop for priority " + band.priority() + ".")
        .orElse("Drop on a priority level.");
  }

  @Override
  public Set<Element> moving() {
    return goals;
  }

  @Override
  public Drawing preview(Drawing now) {
    return now.moved(goals, 0, pointer.y() - grip.y());
  }

  @Override
  public void paint(ScreenPen pen, double zoom) {
    level().ifPresent(band -> pen.outline(band.box(), Painter.RADIUS, Ink.SELECTED, 2, true));
  }

  /** The band nearest to the pointer, if goals can go there. */
  private Optional<Band> level() {
    double y = pointer.y();
    return drawing.bands().stream()
        .min(
            Comparator.comparingDouble(
                band -> Math.max(band.box().y() - y, y - band.box().bottom())))
        .filter(band -> band.priority() > 0);
  }
}
