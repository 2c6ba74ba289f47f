package org.goalpost.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Labels;
import org.goalpost.diagram.source.Source;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.diagram.state.Stage;
import org.jspecify.annotations.Nullable;

/** Turns the mouse's events into selections, gestures, pans and zooms. */
final class Mouse {
  /** In pixels: how far a press must move to be a drag, and how near it must be to a link. */
  private static final double REACH = 4;

  /** Among more links than this, the eye cannot follow one to its ends. */
  private static final int TRACEABLE = 60;

  private static final int SCROLL_MILLIS = 30;

  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Editing editing;
  private final Actions actions;
  private final Runnable scroll = this::scrollAtEdge;
  private Point pixel = new Point(0, 0);
  private @Nullable Point pressed;
  private boolean panning;
  private boolean spaceDown;

  Mouse(DiagramCanvas canvas, Stage stage, Actions actions) {
    this.canvas = canvas;
    this.stage = stage;
    this.editing = stage.editing();
    this.actions = actions;
    canvas.addListener(SWT.MouseDown, this::down);
    canvas.addListener(SWT.MouseDown, event -> canvas.setToolTipText(null));
    canvas.addListener(SWT.KeyDown, event -> canvas.setToolTipText(null));
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::up);
    canvas.addListener(SWT.MouseExit, event -> canvas.setHover(Optional.empty()));
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
    canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
    canvas.addListener(SWT.KeyDown, event -> spaceDown |= event.character == ' ');
    canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.character != ' ');
    canvas.addListener(SWT.FocusOut, event -> spaceDown = false);
    canvas.addListener(SWT.KeyDown, event -> pressed = event.keyCode == SWT.ESC ? null : pressed);
  }

  private Point point() {
    return canvas.view().toDrawing(pixel.x(), pixel.y());
  }

  private Optional<Element> elementAt(Point point) {
    return stage.drawing().elementAt(point, REACH / canvas.view().zoom());
  }

  private static boolean extendsSelection(Event event) {
    return (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
  }

  private void down(Event event) {
    pixel = new Point(event.x, event.y);
    canvas.forceFocus();
    actions.clearNotice();
    Point point = point();
    if (event.button == 2 || (event.button == 1 && spaceDown)) {
      panning = true;
    } else if (event.button != 1) {
      canvas.setGesture(Optional.empty());
      Optional<Element> hit = elementAt(point);
      if (hit.filter(editing.selection()::contains).isEmpty()) {
        editing.select(hit.stream().toList());
      }
    } else if (canvas.gesture().isPresent()) {
      canvas.gesture().get().move(point);
      if (canvas.gesture().get() instanceof Linking linking) {
        linking.begin();
      }
    } else if (editing.whyReadOnly().isPresent() || !grabHandle(point)) {
      pressed = point;
      select(elementAt(point), extendsSelection(event));
    }
  }

  private boolean grabHandle(Point point) {
    Highlights highlights = canvas.highlights();
    Optional<Boolean> end = highlights.endAt(point);
    if (end.isPresent()) {
      actions.startReconnecting(end.get());
    } else if (highlights.isOnLinkHandle(point)) {
      canvas.setGesture(canvas.hover().map(site -> Linking.from(actions, stage, site)));
    }
    return canvas.gesture().isPresent();
  }

  private void select(Optional<Element> hit, boolean extend) {
    Set<Element> selected = new LinkedHashSet<>(editing.selection());
    if (extend) {
      hit.filter(element -> !selected.remove(element)).ifPresent(selected::add);
      editing.select(selected);
    } else if (hit.filter(selected::contains).isEmpty()) {
      editing.select(hit.stream().toList());
    }
  }

  private void moved(Event event) {
    Point last = pixel;
    pixel = new Point(event.x, event.y);
    if (panning) {
      canvas.changeView(view -> view.panned(last.x() - pixel.x(), last.y() - pixel.y()));
      return;
    }
    Point point = point();
    if (pressed != null && pressed.distanceTo(point) * canvas.view().zoom() > REACH) {
      canvas.hold();
      canvas.setGesture(drag(pressed));
      pressed = null;
    }
    if (canvas.gesture().isPresent()) {
      canvas.gesture().get().move(point);
      hover(Optional.empty());
      canvas.changed();
      scrollAtEdge();
    } else {
      hover(elementAt(point));
    }
  }

  private Optional<Gesture> drag(Point grip) {
    Optional<Element> held = stage.drawing().nodeAt(grip);
    if (held.isEmpty()) {
      // In a dense network there is no spot without a link, so a frame can start on one.
      elementAt(grip)
          .filter(editing.selection()::contains)
          .ifPresent(link -> select(Optional.of(link), true));
      return Optional.of(new Framing(stage, grip));
    }
    if (editing.whyReadOnly().isPresent() || !editing.selection().contains(held.get())) {
      return Optional.empty();
    }
    if (stage.showsNetwork()) {
      return Optional.of(
          new Moving(
              actions, stage.drawing(), actions.selectedSites(), grip, canvas.view().zoom()));
    }
    return held.filter(actions.selectedGoals()::contains)
        .map(goal -> new Ranking(actions, stage.drawing(), actions.selectedGoals(), grip));
  }

  private void up(Event event) {
    Point click = pressed;
    pressed = null;
    if (panning) {
      panning = false;
    } else if (event.button == 1 && canvas.gesture().isPresent()) {
      pixel = new Point(event.x, event.y);
      canvas.gesture().get().move(point());
      canvas.finishGesture();
    } else if (click != null && !extendsSelection(event)) {
      editing.select(elementAt(click).stream().toList());
      if (event.count == 2) {
        actions.editInPlace();
      }
    }
  }

  private void wheel(Event event, boolean sideways) {
    // A notch of the wheel counts three.
    double step = -16.0 * event.count;
    if ((event.stateMask & SWT.MOD1) != 0) {
      canvas.changeView(
          view -> view.zoomed(view.zoom() * Math.pow(1.06, event.count), event.x, event.y));
    } else {
      canvas.changeView(view -> view.panned(sideways ? step : 0, sideways ? 0 : step));
    }
    event.doit = false;
  }

  /** A drag that has left the canvas pulls the view after it. */
  private void scrollAtEdge() {
    if (canvas.isDisposed() || canvas.gesture().isEmpty()) {
      return;
    }
    Box inside = new Box(0, 0, canvas.getSize().x, canvas.getSize().y);
    if (!inside.contains(pixel)) {
      canvas.changeView(
          view -> view.panned(pull(pixel.x(), inside.width()), pull(pixel.y(), inside.height())));
      canvas.gesture().ifPresent(gesture -> gesture.move(point()));
      canvas.getDisplay().timerExec(SCROLL_MILLIS, scroll);
    }
  }

  private static double pull(double at, double size) {
    return at < 0 ? -10 : at > size ? 10 : 0;
  }

  private void hover(Optional<Element> next) {
    if (!next.equals(canvas.hover())) {
      canvas.setHover(next);
      canvas.setToolTipText(
          next.filter(this::needsTip).map(this::describe).map(Widgets::literal).orElse(null));
    }
  }

  /** A tool tip covers the drawing, so it appears only where it has more to say. */
  private boolean needsTip(Element element) {
    return canvas.view().zoom() < 0.5
        || !stage.showsNetwork()
        || (element.kind() == Kind.LINK && stage.drawing().edges().size() > TRACEABLE)
        || editing.source().diagnostics().containsKey(element);
  }

  private String describe(Element element) {
    Source source = editing.source();
    List<String> lines = new ArrayList<>(List.of(element.title()));
    source.find(element).map(Labels::attributes).ifPresent(lines::addAll);
    lines.replaceAll(line -> line.length() > 200 ? line.substring(0, 200) + "…" : line);
    source
        .diagnostics()
        .getOrDefault(element, List.of())
        .forEach(found -> lines.add(Editing.sentence(found)));
    return String.join("\n", lines);
  }
}
