package org.goalpost.ui.diagram.canvas;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.draw.Painter;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.Listeners;
import org.goalpost.ui.Theme;
import org.goalpost.ui.diagram.state.Stage;

/** Shows the stage's drawing through a viewport, with whatever gesture is under way. */
public final class DiagramCanvas extends Canvas {
  /** With more edges than this, a drawing takes too long to paint for each move of the mouse. */
  private static final int LARGE = 200;

  /** A long list of goals scrolls rather than shrink below this. */
  private static final double READABLE = 0.85;

  private final Stage stage;
  private final Fonts fonts = new Fonts(this);
  private final Backdrop backdrop = new Backdrop(this, fonts);
  private final Listeners listeners = new Listeners();
  private Viewport view = new Viewport(new Point(0, 0), 1, 1, 1);
  private boolean fitted = true;
  private Set<Element> revealed = Set.of();
  private Optional<Gesture> gesture = Optional.empty();
  private Optional<Element> hover = Optional.empty();

  DiagramCanvas(Composite parent, Stage stage) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.stage = stage;
    Theme.keepColors(this);
    Theme.onChange(this, this::redraw);
    stage.listen(this, this::redraw);
    addPaintListener(event -> paint(event.gc));
  }

  /** What is drawn. */
  public Drawing drawing() {
    return stage.drawing();
  }

  /** What is selected. */
  public Set<Element> selection() {
    return stage.editing().selection();
  }

  /** Where a box of the drawing is on the canvas. */
  public Rectangle onScreen(Box box) {
    Box at = view().toScreen(box);
    return new Rectangle(
        (int) Math.round(at.x()),
        (int) Math.round(at.y()),
        (int) Math.round(at.width()),
        (int) Math.round(at.height()));
  }

  /** Runs an action after the view or the gesture has changed. */
  void listen(Widget owner, Runnable action) {
    listeners.add(owner, action);
  }

  Viewport view() {
    Rectangle size = getClientArea();
    view = view.resized(Math.max(1, size.width), Math.max(1, size.height));
    if (fitted) {
      drawing()
          .bounds()
          .ifPresent(all -> view = view.fitting(all, stage.showsNetwork() ? 0 : READABLE));
    }
    return view;
  }

  /** Pans or zooms, which ends the automatic fitting. */
  void changeView(UnaryOperator<Viewport> change) {
    Viewport next = change.apply(view());
    view = gesture.isPresent() ? next : drawing().bounds().map(next::keeping).orElse(next);
    fitted = false;
    changed();
  }

  /** Shows everything, also when the canvas changes its size. */
  void fit() {
    fitted = true;
    changed();
  }

  /** Keeps the view still, so that nothing jumps away from under the pointer. */
  void hold() {
    view();
    fitted = !stage.showsNetwork() && fitted;
  }

  void revealSelection() {
    drawing()
        .bounds(selection())
        .map(view()::revealing)
        .filter(next -> !next.equals(view))
        .ifPresent(next -> changeView(any -> next));
  }

  /** Pans to a new selection only if none of it can be seen. */
  void revealNewSelection() {
    if (!selection().equals(revealed)) {
      revealed = selection();
      if (drawing().bounds(revealed).filter(view().area()::intersects).isEmpty()) {
        revealSelection();
      }
    }
  }

  Optional<Gesture> gesture() {
    return gesture;
  }

  void setGesture(Optional<Gesture> next) {
    gesture = next;
    changed();
  }

  /** Ends the gesture with its effect, unless it wants more. */
  void finishGesture() {
    Optional<Gesture> ending = gesture;
    gesture = Optional.empty();
    setGesture(ending.filter(each -> !each.finish()));
  }

  Optional<Element> hover() {
    return hover;
  }

  void setHover(Optional<Element> next) {
    hover = next;
    redraw();
  }

  Highlights highlights() {
    return new Highlights(drawing(), selection(), hover, view().zoom());
  }

  void changed() {
    redraw();
    listeners.announce();
  }

  private void paint(GC gc) {
    Viewport now = view();
    Drawing still = drawing();
    Drawing shown = gesture.map(each -> each.preview(still)).orElse(still);
    Set<Element> moving = gesture.map(Gesture::moving).orElse(Set.of());
    gc.setBackground(ScreenPen.color(Ink.BACKGROUND, Theme.isDark()));
    gc.fillRectangle(getClientArea());
    boolean large = still.edges().size() > LARGE && still.bands().isEmpty();
    if (large) {
      backdrop.paint(gc, still, moving, now);
    } else if (still.nodes().isEmpty() && gesture.isEmpty()) {
      invite(gc);
    }
    try (var pen = new ScreenPen(gc, fonts, now)) {
      var painter = new Painter(pen, shown, now.zoom());
      if (!large) {
        painter.all(now.area());
      }
      painter.some(now.area(), moving::contains, edge -> large && shown.touches(edge, moving));
      var highlights = new Highlights(shown, selection(), hover, now.zoom());
      highlights.paint(pen);
      gesture.ifPresent(each -> each.paint(pen, now.zoom()));
      if (stage.editing().whyReadOnly().isPresent()) {
        pen.setAlpha(130);
        pen.fill(now.area(), 0, Ink.BACKGROUND);
        pen.setAlpha(255);
      } else if (gesture.isEmpty()) {
        highlights.paintHandles(pen);
      }
    }
  }

  private void invite(GC gc) {
    String[] lines =
        stage.showsNetwork()
            ? new String[] {
              "Draw your supply chain here.",
              "Choose a kind of site above, and click where it goes.",
              "Then drag the arrow in its corner to the next site."
            }
            : new String[] {
              "This model has no goals or objectives yet.", "Add one with the buttons above."
            };
    gc.setForeground(ScreenPen.color(Ink.MUTED, Theme.isDark()));
    int step = gc.getFontMetrics().getHeight() * 3 / 2;
    int y = (view.height() - lines.length * step) / 2;
    for (String line : lines) {
      gc.drawString(line, (view.width() - gc.stringExtent(line).x) / 2, y, true);
      y += step;
    }
  }
}
