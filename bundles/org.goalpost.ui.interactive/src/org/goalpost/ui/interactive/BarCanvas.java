package org.goalpost.ui.interactive;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.text.Numbers;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;

/** One objective from ideal to nadir: the present value, any bound, and a handle for the wish. */
final class BarCanvas extends Canvas {
  /** Room at each end, into which the handle is dragged for "improve" and "free". */
  private static final int MARGIN = 12;

  private static final int TRACK = 8;
  private static final int HANDLE = 7;
  private static final double SNAP_PIXELS = 3;

  private final BarScale scale;
  private OptionalDouble wish = OptionalDouble.empty();

  BarCanvas(Composite parent, BarScale scale) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.scale = scale;
    Bar bar = scale.bar();
    String text =
        "%s is %s, between the best %s and the worst %s"
                .formatted(
                    bar.name(),
                    Numbers.readable(bar.value()),
                    Numbers.readable(bar.ideal()),
                    Numbers.readable(bar.nadir()))
            + (bar.limit().isPresent()
                ? "; its bound was " + Numbers.readable(bar.limit().getAsDouble())
                : "");
    setToolTipText(Widgets.literal(text));
    getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = text));
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Lets the user drag, and hands over the words for each place. */
  void onDrag(Consumer<String> words) {
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    Consumer<Event> aim =
        event -> words.accept(scale.words((event.x - MARGIN) / length(), SNAP_PIXELS / length()));
    addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            aim.accept(event);
          }
        });
    addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            aim.accept(event);
          }
        });
  }

  /** Puts the handle where some words say. */
  void showWish(String words) {
    wish = scale.place(words);
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    return new Point(widthHint == SWT.DEFAULT ? 200 : widthHint, line + 2 * HANDLE + 6);
  }

  private void paint(GC gc) {
    Bar bar = scale.bar();
    gc.setAntialias(SWT.ON);
    int middle = HANDLE + 2;
    int top = middle - TRACK / 2;
    int now = x(scale.place(bar.value()));
    gc.setBackground(Theme.GRID.color());
    gc.fillRoundRectangle(x(0), top, (int) length(), TRACK, TRACK, TRACK);
    if (wish.isPresent()) {
      int to = x(wish.getAsDouble());
      gc.setBackground((to < now ? Theme.GOOD : Theme.WARNING).color());
      gc.fillRectangle(Math.min(now, to), top, Math.abs(to - now), TRACK);
    }
    if (bar.limit().isPresent()) {
      gc.setBackground(Theme.MUTED.color());
      gc.fillRectangle(x(scale.place(bar.limit().getAsDouble())) - 1, 0, 2, 2 * middle);
    }
    gc.setBackground(Theme.ACCENT.color());
    gc.fillOval(now - HANDLE + 1, middle - HANDLE + 1, 2 * HANDLE - 2, 2 * HANDLE - 2);
    if (wish.isPresent()) {
      int to = x(wish.getAsDouble());
      gc.setBackground(Theme.SELECTED.color());
      gc.fillPolygon(
          new int[] {
            to - HANDLE,
            middle,
            to,
            middle - HANDLE - 1,
            to + HANDLE,
            middle,
            to,
            middle + HANDLE + 1
          });
    }
    paintEnds(gc, 2 * middle);
  }

  private void paintEnds(GC gc, int y) {
    String best = Numbers.readable(scale.bar().ideal());
    String worst = Numbers.readable(scale.bar().nadir());
    boolean roomy = gc.stringExtent("best " + best + "  worst " + worst).x <= length();
    String left = roomy ? "best " + best : best;
    String right = roomy ? "worst " + worst : worst;
    gc.setForeground(Theme.MUTED.color());
    gc.drawString(left, x(0), y, true);
    gc.drawString(right, x(1) - gc.stringExtent(right).x, y, true);
  }

  private int x(double place) {
    return MARGIN + (int) Math.round(place * length());
  }

  private double length() {
    return Math.max(1, getClientArea().width - 2 * MARGIN);
  }
}
