package org.goalpost.ui.diagram.canvas;

import java.util.LinkedHashSet;
import java.util.Set;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.diagram.state.Stage;

/** Selects by dragging a frame. */
final class Framing implements Gesture {
  private final Stage stage;
  private final Point start;
  private Box frame;

  Framing(Stage stage, Point start) {
    this.stage = stage;
    this.start = start;
    frame = Box.around(start, 0);
  }

  @Override
  public void move(Point point) {
    frame = Box.between(start, point);
  }

  @Override
  public boolean finish() {
    Set<Element> selected = new LinkedHashSet<>(stage.editing().selection());
    selected.addAll(stage.drawing().nodesIn(frame));
    stage.editing().select(selected);
    return true;
  }

  @Override
  public void paint(ScreenPen pen, double zoom) {
    for (Element node : stage.drawing().nodesIn(frame)) {
      stage.drawing().box(node).ifPresent(box -> Highlights.ring(pen, box, Ink.SELECTED, zoom));
    }
    pen.setAlpha(30);
    pen.fill(frame, 0, Ink.SELECTED);
    pen.setAlpha(255);
    pen.outline(frame, 0, Ink.SELECTED, 1 / zoom, false);
  }
}
