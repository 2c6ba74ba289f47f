package org.goalpost.ui.diagram.canvas;

import java.util.Optional;
import org.goalpost.core.text.Words;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.edit.Checks;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.diagram.state.Stage;
import org.jspecify.annotations.Nullable;

/** Draws a new link, or takes one end of a link to another site: by a drag, two clicks or keys. */
final class Linking implements Gesture {
  private final Actions actions;
  private final Stage stage;
  private final @Nullable Element old;
  private final boolean atTarget;
  private @Nullable Element fixed;
  private Point pointer;

  private Linking(
      Actions actions, Stage stage, @Nullable Element old, boolean atTarget, Point pointer) {
    this.actions = actions;
    this.stage = stage;
    this.old = old;
    this.atTarget = atTarget;
    this.pointer = pointer;
  }

  /** A new link, whose first site is still to be chosen. */
  static Linking fresh(Actions actions, Stage stage) {
    return new Linking(
        actions,
        stage,
        null,
        true,
        stage.drawing().bounds().map(Box::corner).orElse(new Point(0, 0)).plus(-1, -1));
  }

  static Linking from(Actions actions, Stage stage, Element site) {
    Linking linking = fresh(actions, stage);
    linking.fixed = site;
    stage.drawing().box(site).map(Box::centre).ifPresent(linking::move);
    return linking;
  }

  static Linking reconnecting(Actions actions, Stage stage, Element link, boolean atTarget) {
    var source = stage.editing().source();
    Box loose =
        stage.drawing().box(source.site(atTarget ? link.target() : link.name())).orElseThrow();
    var linking = new Linking(actions, stage, link, atTarget, loose.centre());
    linking.fixed = source.site(atTarget ? link.name() : link.target());
    return linking;
  }

  Point pointer() {
    return pointer;
  }

  /** Takes the site under the pointer as the first, if there is none yet. */
  void begin() {
    if (fixed == null) {
      fixed = stage.drawing().nodeAt(pointer).orElse(null);
    }
  }

  @Override
  public void move(Point point) {
    pointer = point;
  }

  @Override
  public boolean finish() {
    begin();
    Optional<Element> link = link();
    if (link.isEmpty()) {
      // A click on the first site starts the link; one on nothing calls it off.
      return old != null || stage.drawing().nodeAt(pointer).isEmpty();
    }
    if (old == null) {
      actions.addLink(link.get());
    } else {
      actions.reconnect(old, link.get());
    }
    return true;
  }

  @Override
  public String hint() {
    if (fixed == null) {
      return "Drag from one site to another, or click one and then the other.";
    }
    return objection()
        .orElse("Choose the other site with the mouse, or with the arrow keys and Enter.");
  }

  @Override
  public void paint(ScreenPen pen, double zoom) {
    Optional<Box> over = stage.drawing().nodeAt(pointer).flatMap(stage.drawing()::box);
    Ink ink = objection().isPresent() ? Ink.BAD : link().isPresent() ? Ink.GOOD : Ink.SELECTED;
    over.ifPresent(box -> Highlights.ring(pen, box, ink, zoom));
    Optional<Box> anchor = Optional.ofNullable(fixed).flatMap(stage.drawing()::box);
    if (anchor.isEmpty() || anchor.equals(over)) {
      return;
    }
    Box loose = over.orElse(Box.around(pointer, 0));
    Box first = atTarget ? anchor.get() : loose;
    Box last = atTarget ? loose : anchor.get();
    int way = last.centre().x() < first.centre().x() ? -1 : 1;
    Point from = first.centre().plus(way * first.width() / 2, 0);
    Point to = last.centre().plus(-way * last.width() / 2, 0);
    double bend = way * Math.max(20, Math.abs(to.x() - from.x()) / 3);
    double back = to.x() - way * 10;
    pen.curve(
        new double[] {
          from.x(), from.y(), from.x() + bend, from.y(), back - bend, to.y(), back, to.y()
        },
        ink,
        2 / Math.min(1, zoom));
    pen.polygon(new double[] {to.x(), to.y(), back, to.y() - 5, back, to.y() + 5}, ink);
  }

  private Optional<Element> link() {
    Element first = fixed;
    if (first == null) {
      return Optional.empty();
    }
    return stage
        .drawing()
        .nodeAt(pointer)
        .filter(site -> !site.equals(first))
        .map(
            site ->
                atTarget
                    ? Element.link(first.name(), site.name())
                    : Element.link(site.name(), first.name()));
  }

  private Optional<String> objection() {
    return link()
        .filter(link -> !link.equals(old))
        .flatMap(link -> Checks.whyNoLink(stage.editing().source(), link.name(), link.target()))
        .map(Words::sentence);
  }
}
