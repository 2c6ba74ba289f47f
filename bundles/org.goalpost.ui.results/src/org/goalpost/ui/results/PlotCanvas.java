package org.goalpost.ui.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.goalpost.report.chart.Brushes;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Plot;
import org.goalpost.report.chart.Surface;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * A plot that can be clicked and brushed. Its ground and its kept solutions are held as images, so
 * that picking a solution costs the same however many there are.
 */
final class PlotCanvas extends Canvas {
  /** Lays a plot out for a size. */
  interface Layout {
    Plot at(Cloud cloud, int width, int height, Surface ruler);
  }

  private static final int LEAST_DRAG = 4;
  private static final int MOST_MARKED = 50;

  private final Exploration exploration = Exploration.get();
  private final Layout layout;
  private Cloud cloud = Cloud.EMPTY;
  private BitSet kept = new BitSet();
  private @Nullable Plot plot;
  private @Nullable Image ground;
  private @Nullable Image brushed;
  private @Nullable Point pressed;
  private OptionalInt hovered = OptionalInt.empty();

  PlotCanvas(Composite parent, Layout layout) {
    super(parent, SWT.NO_BACKGROUND);
    this.layout = layout;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> layOutAgain());
    addListener(SWT.Dispose, event -> forget());
    addListener(SWT.MouseDown, event -> pressed = event.button == 1 ? at(event) : null);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseExit, event -> hover(OptionalInt.empty()));
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    Theme.onChange(this, this::layOutAgain);
  }

  /** For when the layout would now give another plot. */
  void layOutAgain() {
    forget();
    redraw();
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (cloud != exploration.cloud()) {
      forget();
      cloud = exploration.cloud();
    }
    if (cloud.dimensions().size() < 2 || size.x < 1 || size.y < 1) {
      return;
    }
    Surface surface = new GcSurface(gc, size);
    Plot now = plot == null ? layout.at(cloud, size.x, size.y, surface) : plot;
    plot = now;
    if (brushed == null || kept != exploration.kept()) {
      kept = exploration.kept();
      ground = ground == null ? layer(null, now::drawGround) : ground;
      dispose(brushed);
      brushed = layer(ground, on -> now.drawKept(on, kept));
    }
    gc.drawImage(brushed, 0, 0);
    now.drawBrushes(surface, exploration.brushes());
    hovered.ifPresent(solution -> now.mark(surface, solution, Ink.MUTED));
    List<Integer> picked = ResultSelection.get().picked();
    for (int k = Math.min(MOST_MARKED, picked.size()) - 1; k >= 0; k--) {
      now.mark(surface, picked.get(k), k == 0 ? Ink.SELECTED : Ink.TEXT);
    }
  }

  private Image layer(@Nullable Image under, Consumer<Surface> drawing) {
    Point size = getSize();
    Image image = new Image(getDisplay(), size.x, size.y);
    GC gc = new GC(image);
    try {
      gc.setFont(getFont());
      Surface surface = new GcSurface(gc, size);
      if (under == null) {
        surface.box(0, 0, size.x, size.y, Ink.BACKGROUND);
      } else {
        gc.drawImage(under, 0, 0);
      }
      drawing.accept(surface);
    } finally {
      gc.dispose();
    }
    return image;
  }

  private void move(Event event) {
    if (plot == null || cloud != exploration.cloud()) {
      return;
    }
    if (pressed == null) {
      hover(plot.solutionAt(event.x, event.y, exploration.kept()));
    } else if (exploration.dragging()
        || Math.hypot(event.x - pressed.x, event.y - pressed.y) > LEAST_DRAG) {
      hover(OptionalInt.empty());
      exploration.brush(
          plot.brush(exploration.brushes(), pressed.x, pressed.y, event.x, event.y), true);
    }
  }

  private void release(Event event) {
    boolean click = pressed != null;
    pressed = null;
    if (exploration.dragging()) {
      exploration.brush(exploration.brushes(), false);
    } else if (click && plot != null && cloud == exploration.cloud()) {
      OptionalInt solution = plot.solutionAt(event.x, event.y, exploration.kept());
      if (solution.isPresent()) {
        pick(solution.getAsInt(), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
      } else {
        exploration.brush(
            plot.brush(exploration.brushes(), event.x, event.y, event.x, event.y), false);
      }
    }
  }

  private static void pick(int solution, boolean toggle) {
    List<Integer> picked = new ArrayList<>(toggle ? ResultSelection.get().picked() : List.of());
    if (!picked.remove(Integer.valueOf(solution)) || picked.isEmpty()) {
      picked.add(solution);
    }
    ResultSelection.get().pick(picked);
  }

  private void key(Event event) {
    int chosen = ResultSelection.get().picked().stream().findFirst().orElse(0);
    int next =
        switch (event.keyCode) {
          case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> exploration.kept().nextSetBit(chosen + 1);
          case SWT.ARROW_LEFT, SWT.ARROW_UP -> exploration.kept().previousSetBit(chosen - 1);
          default -> -1;
        };
    if (next >= 0) {
      pick(next, false);
    } else if (event.keyCode == SWT.ESC) {
      exploration.brush(Brushes.NONE, false);
    }
  }

  private void hover(OptionalInt solution) {
    if (!solution.equals(hovered)) {
      hovered = solution;
      setToolTipText(
          solution.isPresent() ? Widgets.literal(cloud.describe(solution.getAsInt())) : null);
      redraw();
    }
  }

  private void forget() {
    dispose(ground);
    dispose(brushed);
    ground = null;
    brushed = null;
    plot = null;
    hovered = OptionalInt.empty();
  }

  private static Point at(Event event) {
    return new Point(event.x, event.y);
  }

  private static void dispose(@Nullable Image image) {
    if (image != null) {
      image.dispose();
    }
  }
}
