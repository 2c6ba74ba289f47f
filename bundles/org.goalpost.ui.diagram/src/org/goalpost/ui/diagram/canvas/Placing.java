package org.goalpost.ui.diagram.canvas;

import java.util.List;
import java.util.Set;
import org.goalpost.diagram.draw.Painter;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Mark;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.ui.diagram.state.Stage;

/** Carries a new site from the palette to its place. */
final class Placing implements Gesture {
  private final Actions actions;
  private final Stage stage;
  private final Kind kind;
  private Point corner;

  Placing(Actions actions, Stage stage, Kind kind, Point corner) {
    this.actions = actions;
    this.stage = stage;
    this.kind = kind;
    this.corner = corner;
  }

  Kind kind() {
    return kind;
  }

  @Override
  public void move(Point point) {
    Point centre = NetworkScene.SITE.centre();
    corner = Moving.snapped(point.plus(-centre.x(), -centre.y()), stage.drawing(), Set.of(), 10);
  }

  @Override
  public boolean finish() {
    actions.addSite(kind, corner);
    return true;
  }

  @Override
  public String hint() {
    return "Click where the " + kind.noun() + " goes. Escape cancels.";
  }

  @Override
  public void paint(ScreenPen pen, double zoom) {
    Box size = NetworkScene.SITE;
    var ghost =
        new Node(
            Element.of(kind, ""),
            kind.title(),
            List.of(),
            size.width(),
            size.height(),
            Mark.NONE,
            Node.Outcome.NONE);
    pen.setAlpha(150);
    new Painter(
            pen, Drawing.of(new Scene(List.of(ghost), List.of()), List.of(), node -> corner), zoom)
        .all(size.moved(corner.x(), corner.y()));
    pen.setAlpha(255);
  }
}
