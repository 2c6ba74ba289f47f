package org.goalpost.ui.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheet.Column;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A sheet on the screen. A click on a heading sorts it, and only the rows in sight are made. */
public final class SheetTable {
  private static final int MEASURED_ROWS = 24;
  private static final int WIDEST = 320;

  private final Composite frame;
  private Table table;
  private Sheet sheet = Sheet.EMPTY;
  private BitSet visible = new BitSet();

  /** The row of the sheet that each row of the table shows. */
  private int[] order = {};

  /** An empty table. */
  public SheetTable(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(new FillLayout());
    frame.setData(SheetTable.class.getName(), this);
    table = newTable();
  }

  /** The table that a control is, or belongs to. */
  static Optional<SheetTable> of(@Nullable Control control) {
    if (control == null) {
      return Optional.empty();
    }
    return control.getData(SheetTable.class.getName()) instanceof SheetTable found
        ? Optional.of(found)
        : of(control.getParent());
  }

  /** The widget, which passes on the events {@code Selection} and {@code DefaultSelection}. */
  public Composite control() {
    return frame;
  }

  /** Shows every row of a sheet. */
  public void show(Sheet next) {
    BitSet all = new BitSet();
    all.set(0, next.rows());
    show(next, all);
  }

  /** Shows some rows. The sorting stays if the headings do. */
  void show(Sheet next, BitSet rows) {
    if (next == sheet && rows.equals(visible)) {
      return;
    }
    boolean sameColumns = next.titles().equals(sheet.titles());
    sheet = next;
    visible = rows;
    order = new int[0];
    if (!sameColumns || rows.cardinality() < table.getItemCount()) {
      replaceTable(sameColumns);
    }
    arrange();
    widen();
  }

  void selectAll() {
    table.selectAll();
    frame.notifyListeners(SWT.Selection, new Event());
  }

  /** The selected rows, as rows of the sheet. */
  List<Integer> selection() {
    return Arrays.stream(table.getSelectionIndices())
        .filter(index -> index < order.length)
        .mapToObj(index -> order[index])
        .toList();
  }

  /** Selects rows of the sheet, and brings them into sight. */
  void select(List<Integer> rows) {
    Set<Integer> wanted = Set.copyOf(rows);
    if (!wanted.equals(Set.copyOf(selection()))) {
      table.setSelection(
          IntStream.range(0, order.length).filter(i -> wanted.contains(order[i])).toArray());
    }
  }

  /** Puts the selected rows on the clipboard, or all if none is selected. */
  void copySelection() {
    int[] rows = selection().stream().mapToInt(Integer::intValue).toArray();
    copy(rows.length == 0 ? order : rows);
  }

  /**
   * Rows are never removed. On GTK that is slow, and a virtual table can be left with items whose
   * rows have gone, which later crashes the process.
   */
  private void replaceTable(boolean keepSorting) {
    Table old = table;
    boolean focused = old.isFocusControl();
    table = newTable();
    if (keepSorting && old.getSortColumn() != null) {
      table.setSortColumn(table.getColumn(old.indexOf(old.getSortColumn())));
      table.setSortDirection(old.getSortDirection());
    }
    for (int k = 0; keepSorting && k < sheet.columns().size(); k++) {
      table.getColumn(k).setWidth(old.getColumn(k).getWidth());
    }
    if (focused) {
      table.setFocus();
    }
    old.dispose();
    frame.layout();
  }

  private Table newTable() {
    Table table = new Table(frame, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    // GTK complains on standard error of columns and scroll bars in a table that has no size yet.
    table.setSize(WIDEST, WIDEST);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.SetData, this::fill);
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      table.addListener(type, event -> frame.notifyListeners(type, new Event()));
    }
    Menu menu = new Menu(table);
    Widgets.item(menu, SWT.PUSH, "&Copy", this::copySelection);
    Widgets.item(menu, SWT.PUSH, "Copy &All", () -> copy(order));
    table.setMenu(menu);
    for (Column column : sheet.columns()) {
      TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
      heading.setText(Widgets.literal(column.title()));
      heading.addListener(SWT.Selection, event -> sortBy(heading));
    }
    // GTK stretches the last column, which would carry its figures far from the rest.
    // It complains on standard error of one that is narrower than the padding of its heading.
    new TableColumn(table, SWT.LEFT).setWidth(24);
    return table;
  }

  private void sortBy(TableColumn heading) {
    boolean again = table.getSortColumn() == heading && table.getSortDirection() == SWT.UP;
    List<Integer> selected = selection();
    table.setSortColumn(heading);
    table.setSortDirection(again ? SWT.DOWN : SWT.UP);
    arrange();
    select(selected);
  }

  private void arrange() {
    order = visible.stream().toArray();
    if (table.getSortColumn() != null) {
      Comparator<Integer> rising =
          sheet.columns().get(table.indexOf(table.getSortColumn())).order();
      Comparator<Integer> chosen = table.getSortDirection() == SWT.UP ? rising : rising.reversed();
      order = Arrays.stream(order).boxed().sorted(chosen).mapToInt(Integer::intValue).toArray();
    }
    table.deselectAll();
    table.setItemCount(order.length);
    table.clearAll();
  }

  /** Measures a sample of the rows. Columns only grow, so that they keep still during a run. */
  private void widen() {
    GC gc = new GC(table);
    for (int k = 0; k < sheet.columns().size(); k++) {
      Column column = sheet.columns().get(k);
      int width = gc.stringExtent(column.title()).x + 16;
      int samples = Math.min(MEASURED_ROWS, sheet.rows());
      for (int i = 0; i < samples; i++) {
        int row = (int) ((long) i * (sheet.rows() - 1) / Math.max(1, samples - 1));
        width = Math.max(width, gc.stringExtent(column.text(row)).x);
      }
      TableColumn heading = table.getColumn(k);
      heading.setWidth(Math.max(heading.getWidth(), Math.min(WIDEST, width + 22)));
    }
    gc.dispose();
  }

  private void fill(Event event) {
    if (event.widget == table && event.index >= 0 && event.index < order.length) {
      int row = order[event.index];
      ((TableItem) event.item)
          .setText(sheet.columns().stream().map(column -> column.text(row)).toArray(String[]::new));
    }
  }

  private void copy(int[] rows) {
    StringBuilder text = new StringBuilder(line(k -> sheet.columns().get(k).title()));
    for (int row : rows) {
      text.append(line(k -> sheet.columns().get(k).cell().apply(row)));
    }
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private String line(IntFunction<Object> cells) {
    return IntStream.range(0, sheet.columns().size())
        .mapToObj(k -> pasteable(cells.apply(k)))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  /** A number keeps all its digits, and a spreadsheet must not take a text for a formula. */
  private static String pasteable(Object cell) {
    return cell instanceof Number number
        ? Numbers.exact(number.doubleValue())
        : cell.toString().replaceAll("\\s", " ").replaceFirst("^(?= *[=+@\"-])", "'");
  }
}
