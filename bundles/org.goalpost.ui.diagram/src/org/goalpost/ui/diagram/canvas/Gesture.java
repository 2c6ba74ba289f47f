package org.goalpost.ui.diagram.canvas;

import java.util.Set;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;

/** Something begun with the mouse or a key, which Escape can still call off. */
interface Gesture {
  /** The pointer is now here. */
  void move(Point point);

  /** The button has been released, or Enter pressed. Returns whether the gesture is over. */
  boolean finish();

  /** What the status line tells the user to do. */
  default String hint() {
    return "";
  }

  /** The nodes that {@link #preview} moves. */
  default Set<Element> moving() {
    return Set.of();
  }

  /** The drawing as it would be. */
  default Drawing preview(Drawing drawing) {
    return drawing;
  }

  /** Draws over the diagram. */
  default void paint(ScreenPen pen, double zoom) {}
}
