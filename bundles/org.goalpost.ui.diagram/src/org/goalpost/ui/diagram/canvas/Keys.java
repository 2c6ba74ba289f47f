package org.goalpost.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.ui.diagram.state.Stage;

/** The keyboard: the commands' keys, and finding one's way through the drawing without a mouse. */
final class Keys {
  private static final double NUDGE = 10;
  private static final double PAN = 60;

  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Actions actions;
  private final Commands commands;

  /** The site whose links N goes through. */
  private String hub = "";

  Keys(DiagramCanvas canvas, Stage stage, Actions actions, Commands commands) {
    this.canvas = canvas;
    this.stage = stage;
    this.actions = actions;
    this.commands = commands;
    canvas.addListener(SWT.KeyDown, this::pressed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void pressed(Event event) {
    if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
      return;
    }
    actions.clearNotice();
    int key = key(event);
    int dx = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
    int dy = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
    Optional<Command> command = commands.forKey(key);
    if (canvas.gesture().isPresent()) {
      steer(canvas.gesture().get(), key, dx, dy);
    } else if (command.isPresent()) {
      command.get().run();
    } else if (dx != 0 || dy != 0) {
      arrow(event.stateMask & SWT.MODIFIER_MASK, dx, dy);
    } else if (key == SWT.ESC) {
      stage.editing().select(List.of());
    } else if ((key & ~SWT.SHIFT) == 'N') {
      nextLink(key == 'N' ? 1 : -1);
    } else if (key == SWT.PAGE_UP || key == SWT.PAGE_DOWN) {
      canvas.changeView(view -> view.panned(0, (key == SWT.PAGE_UP ? -0.8 : 0.8) * view.height()));
    }
  }

  /** Signs and digits count as they are typed, since keyboards differ in which need Shift. */
  private static int key(Event event) {
    if ("+=-01\r".indexOf(event.character) >= 0 && (event.stateMask & SWT.MOD1) == 0) {
      return event.character == '=' ? '+' : event.character;
    }
    int code = event.keyCode == SWT.BS ? SWT.DEL : event.keyCode;
    return (event.stateMask & SWT.MODIFIER_MASK)
        | (code >= 'a' && code <= 'z' ? Character.toUpperCase(code) : code);
  }

  private void steer(Gesture gesture, int key, int dx, int dy) {
    if (key == SWT.ESC) {
      canvas.setGesture(Optional.empty());
    } else if (key == SWT.CR) {
      canvas.finishGesture();
    } else if (gesture instanceof Linking linking && (dx != 0 || dy != 0)) {
      Optional<Box> next =
          stage.drawing().neighbour(linking.pointer(), dx, dy).flatMap(stage.drawing()::box);
      if (next.isPresent()) {
        linking.move(next.get().centre());
        canvas.changeView(view -> view.revealing(next.get()));
      }
    }
  }

  private void arrow(int modifiers, int dx, int dy) {
    if (modifiers == (SWT.MOD1 | SWT.SHIFT)) {
      canvas.changeView(view -> view.panned(dx * PAN, dy * PAN));
      return;
    }
    if (modifiers != SWT.MOD1) {
      step(modifiers == SWT.SHIFT, dx, dy);
    } else if (stage.showsNetwork() && commands.editable()) {
      actions.move(actions.selectedSites(), dx * NUDGE, dy * NUDGE);
    }
    canvas.revealSelection();
  }

  private void step(boolean extend, int dx, int dy) {
    Drawing drawing = stage.drawing();
    List<Element> selected = new ArrayList<>(canvas.selection());
    Optional<Element> next = drawing.nodes().stream().findFirst().map(Node::element);
    if (!selected.isEmpty()) {
      Element last = selected.get(selected.size() - 1);
      Optional<Point> from = drawing.box(last).map(Box::centre);
      if (from.isPresent()) {
        next = drawing.neighbour(from.get(), dx, dy);
      } else if (drawing.route(last).isPresent()) {
        next =
            Optional.of(stage.editing().source().site(dx + dy < 0 ? last.name() : last.target()));
      }
    }
    if (next.isPresent()) {
      selected.removeIf(each -> !extend);
      selected.remove(next.get());
      selected.add(next.get());
      stage.editing().select(selected);
    }
  }

  private void nextLink(int step) {
    Element from = actions.only().orElse(Element.MODEL);
    if (from.kind().isSite() || (from.kind() == Kind.LINK && !from.touches(hub))) {
      hub = from.name();
    }
    List<Element> links =
        stage.drawing().edges().stream()
            .map(Edge::element)
            .filter(link -> link.touches(hub))
            .toList();
    if (!links.isEmpty()) {
      int at = links.contains(from) ? links.indexOf(from) + step : Math.min(0, step);
      stage.editing().select(List.of(links.get(Math.floorMod(at, links.size()))));
      canvas.revealSelection();
    }
  }
}
