package org.goalpost.ui.roster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.roster.RosterPicture;
import org.goalpost.report.roster.RosterPicture.Geometry;
import org.goalpost.roster.Breach;
import org.goalpost.roster.Rule;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.results.GcSurface;
import org.jspecify.annotations.Nullable;

/** The grid, with marks for pins and broken rules, and a cursor that mouse and arrow keys move. */
public final class GridCanvas extends Canvas {
  private final ScrolledComposite scroller;
  private @Nullable Review review;
  private Geometry at = new Geometry(0, 0, 1, 1);
  private Cell cursor = new Cell(0, 0);

  GridCanvas(ScrolledComposite scroller) {
    super(scroller, SWT.DOUBLE_BUFFERED);
    this.scroller = scroller;
    scroller.setContent(this);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Theme.keepColors(this);
    Theme.onChange(this, this::redraw);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          select(cellAt(event.x, event.y));
        });
    addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            Point place = toControl(event.x, event.y);
            select(cellAt(place.x, place.y));
          }
        });
    addListener(
        SWT.MouseMove,
        event -> setToolTipText(Widgets.literal(describe(cellAt(event.x, event.y)))));
    addListener(SWT.KeyDown, this::move);
    // Scrolling moves this canvas, and the headings must stay where they are.
    addListener(SWT.Move, event -> redraw());
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = describe(cursor)));
  }

  /** The middle of a cell. */
  public Point middleOf(int person, int day) {
    return new Point(
        (int) (at.x(day) + at.cellWidth() / 2), (int) (at.y(person) + at.cellHeight() / 2));
  }

  void show(Review next) {
    review = next;
    cursor = next.has(cursor) ? cursor : new Cell(0, 0);
    GC gc = new GC(this);
    try {
      var picture = new RosterPicture(next.sheet());
      var ruler = new GcSurface(gc, getSize());
      scroller.setMinSize(picture.leastWidth(ruler), picture.leastHeight(ruler));
    } finally {
      gc.dispose();
    }
    // It told of the cell as it was.
    setToolTipText(null);
    redraw();
  }

  Optional<Cell> cursor() {
    return Optional.of(cursor).filter(cell -> review != null && review.has(cell));
  }

  void select(Cell cell) {
    if (review == null || !review.has(cell)) {
      return;
    }
    cursor = cell;
    var view = scroller.getClientArea();
    Point origin = scroller.getOrigin();
    scroller.setOrigin(
        (int)
            Math.min(
                at.x(cell.day()) - at.left(),
                Math.max(origin.x, at.x(cell.day() + 1) - view.width)),
        (int)
            Math.min(
                at.y(cell.person()) - at.top(),
                Math.max(origin.y, at.y(cell.person() + 1) - view.height)));
    redraw();
  }

  private Cell cellAt(int x, int y) {
    Point origin = scroller.getOrigin();
    boolean heading = x < origin.x + at.left() || y < origin.y + at.top();
    return heading ? new Cell(-1, -1) : new Cell(at.row(y), at.day(x));
  }

  private void move(Event key) {
    int down = (key.keyCode == SWT.ARROW_DOWN ? 1 : 0) - (key.keyCode == SWT.ARROW_UP ? 1 : 0);
    int right = (key.keyCode == SWT.ARROW_RIGHT ? 1 : 0) - (key.keyCode == SWT.ARROW_LEFT ? 1 : 0);
    if (down != 0 || right != 0) {
      select(new Cell(cursor.person() + down, cursor.day() + right));
    }
  }

  private String describe(Cell cell) {
    Review shown = review;
    if (shown == null || !shown.has(cell)) {
      return "";
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, %s: %s%s"
            .formatted(
                shown.sheet().person(cell.person()),
                shown.ward().period().name(cell.day()),
                shown.ward().duties().name(shown.grid().at(cell.person(), cell.day())),
                shown.isPinned(cell) ? ", pinned" : ""));
    shown.breaches().stream()
        .filter(breach -> breach.person() == cell.person() && breach.days().get(cell.day()))
        .forEach(breach -> lines.add(breach.text()));
    lines.add("Type a shift's first letter to change it, or Space to pin it.");
    return String.join("\n", lines);
  }

  private void paint(GC gc) {
    Point size = getSize();
    Surface surface = new GcSurface(gc, size);
    surface.box(0, 0, size.x, size.y, Ink.BACKGROUND);
    Review shown = review;
    if (shown == null) {
      return;
    }
    var picture = new RosterPicture(shown.sheet());
    at = picture.geometry(surface, size.x);
    picture.draw(surface, size.x, size.y);
    for (int p = 0; p < shown.sheet().people(); p++) {
      BitSet fixed = (BitSet) shown.ward().people().get(p).pinned().clone();
      fixed.or(shown.ward().people().get(p).leave());
      for (int d : fixed.stream().toArray()) {
        surface.dot(at.x(d + 1) - 4, at.y(p) + 5, 3.5, Ink.BACKGROUND);
        surface.dot(at.x(d + 1) - 4, at.y(p) + 5, 2.5, Ink.TEXT);
      }
    }
    List<Breach> broken = shown.breaches().stream().filter(b -> b.rule().isHard()).toList();
    broken.forEach(breach -> mark(surface, shown, breach));
    cursor()
        .ifPresent(
            cell ->
                frame(surface, at.x(cell.day()), at.x(cell.day() + 1), cell.person(), Ink.TEXT));
    Point origin = scroller.getOrigin();
    if (origin.x > 0 || origin.y > 0) {
      picture.drawHeadings(surface, at, origin.x, origin.y);
    }
    // A count over the whole period has no cell of its own, so the name is framed.
    broken.stream()
        .filter(breach -> breach.days().isEmpty() && at.y(breach.person()) >= origin.y + at.top())
        .forEach(b -> frame(surface, origin.x + 2, origin.x + at.left() - 2, b.person(), Ink.BAD));
  }

  private void mark(Surface surface, Review shown, Breach breach) {
    int row = breach.person();
    if (breach.rule().measure() instanceof Rule.Cover cover) {
      int duty = cover.duties().nextSetBit(0);
      boolean hasRow = cover.duties().cardinality() == 1 && shown.ward().duties().isShift(duty);
      row = hasRow ? shown.sheet().people() + duty : -2;
    }
    BitSet days = breach.days();
    for (int from = days.nextSetBit(0);
        from >= 0;
        from = days.nextSetBit(days.nextClearBit(from))) {
      frame(surface, at.x(from) - 1, at.x(days.nextClearBit(from)) + 2, row, Ink.BAD);
    }
  }

  private void frame(Surface surface, double left, double right, int row, Ink ink) {
    double top = at.y(row);
    double bottom = at.y(row + 1);
    surface.curve(
        new double[] {left, right, right, left, left},
        new double[] {top, top, bottom, bottom, top},
        ink == Ink.BAD ? 3 : 2,
        ink);
  }
}
