package org.goalpost.ui.diagram.canvas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.goalpost.diagram.edit.Paste;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.diagram.state.Stage;

/**
 * Copies and pastes. The clipboard holds plain statements, so they also go to and from the text and
 * other models; the shape that the copied sites made is remembered here.
 */
final class Clippings {
  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Actions actions;
  private final Map<Element, Box> boxes = new HashMap<>();
  private String copied = "";

  Clippings(DiagramCanvas canvas, Stage stage, Actions actions) {
    this.canvas = canvas;
    this.stage = stage;
    this.actions = actions;
  }

  void copy() {
    String text = Paste.copy(stage.editing().source(), canvas.selection());
    if (text.isEmpty()) {
      return;
    }
    copied = text;
    boxes.clear();
    for (Element site : actions.selectedSites()) {
      stage.drawing().box(site).ifPresent(box -> boxes.put(site, box));
    }
    var clipboard = new Clipboard(canvas.getDisplay());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  void cut() {
    copy();
    actions.delete();
  }

  void paste() {
    String text = contents();
    Drawing before = stage.drawing();
    Map<Element, Element> names = new HashMap<>();
    boolean done =
        actions.apply(
            now -> new Paste(text),
            paste -> {
              Map<Element, Element> pasted = paste.elementsIn(stage.editing().latest());
              names.putAll(pasted);
              return pasted.values();
            });
    Optional<Box> all = boxes.values().stream().reduce(Box::union);
    if (done && text.equals(copied) && all.isPresent() && stage.showsNetwork()) {
      double down = Placement.below(before, all.get()).y() - all.get().y();
      Map<String, Point> corners = new HashMap<>();
      boxes.forEach(
          (old, box) ->
              corners.put(names.getOrDefault(old, old).name(), box.corner().plus(0, down)));
      stage.arrangement().put(corners);
    }
    canvas.revealSelection();
  }

  private String contents() {
    var clipboard = new Clipboard(canvas.getDisplay());
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }
}
