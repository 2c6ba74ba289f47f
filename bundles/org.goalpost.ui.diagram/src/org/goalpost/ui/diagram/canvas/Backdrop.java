package org.goalpost.ui.diagram.canvas;

import java.util.Set;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.draw.Painter;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.Theme;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a picture of all that stands still in a large drawing, so that a drag paints only what
 * moves. A pan or zoom stretches the old picture until the view comes to rest.
 */
final class Backdrop {
  private static final int REST_MILLIS = 150;

  private record Content(Drawing drawing, Set<Element> moving, boolean dark) {}

  private record Kept(Content content, Viewport view, Image image) {}

  private final Control canvas;
  private final Fonts fonts;
  private final Runnable rested = this::rested;
  private @Nullable Kept kept;

  Backdrop(Control canvas, Fonts fonts) {
    this.canvas = canvas;
    this.fonts = fonts;
    canvas.addDisposeListener(event -> forget());
  }

  /** Paints a drawing without some of its nodes and their edges. */
  void paint(GC gc, Drawing drawing, Set<Element> moving, Viewport view) {
    var content = new Content(drawing, moving, Theme.isDark());
    if (kept == null || !kept.content().equals(content)) {
      forget();
      kept = new Kept(content, view, render(content, view));
    }
    if (kept.view().equals(view)) {
      gc.drawImage(kept.image(), 0, 0);
      return;
    }
    Box at = view.toScreen(kept.view().area());
    gc.drawImage(
        kept.image(),
        0,
        0,
        kept.view().width(),
        kept.view().height(),
        (int) Math.round(at.x()),
        (int) Math.round(at.y()),
        (int) Math.round(at.width()),
        (int) Math.round(at.height()));
    canvas.getDisplay().timerExec(REST_MILLIS, rested);
  }

  private Image render(Content content, Viewport view) {
    Image image = new Image(canvas.getDisplay(), view.width(), view.height());
    GC gc = new GC(image);
    gc.setBackground(ScreenPen.color(Ink.BACKGROUND, content.dark()));
    gc.fillRectangle(0, 0, view.width(), view.height());
    Drawing drawing = content.drawing();
    Set<Element> moving = content.moving();
    try (var pen = new ScreenPen(gc, fonts, view)) {
      new Painter(pen, drawing, view.zoom())
          .some(
              view.area(), node -> !moving.contains(node), edge -> !drawing.touches(edge, moving));
    } finally {
      gc.dispose();
    }
    return image;
  }

  private void rested() {
    if (!canvas.isDisposed()) {
      forget();
      canvas.redraw();
    }
  }

  private void forget() {
    if (kept != null) {
      kept.image().dispose();
      kept = null;
    }
  }
}
