package org.goalpost.ui.roster;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.goalpost.ui.Theme;

/** What a roster breaks, and then what it misses. Choosing a line goes to its cell. */
final class BreachList {
  private static final int MOST_LINES = 300;

  private final Table table;

  BreachList(Composite parent, Consumer<Cell> go) {
    table = new Table(parent, SWT.FULL_SELECTION | SWT.BORDER);
    for (int i = 0; i < 3; i++) {
      new TableColumn(table, SWT.LEFT);
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Cell cell) {
            go.accept(cell);
          }
        });
  }

  void show(Review review) {
    table.removeAll();
    for (boolean hard : new boolean[] {true, false}) {
      review.breaches().stream()
          .filter(breach -> breach.rule().isHard() == hard)
          .limit(MOST_LINES)
          .forEach(
              b ->
                  line(hard, b.text(), b.rule().name())
                      .setData(
                          new Cell(Math.max(0, b.person()), Math.max(0, b.days().nextSetBit(0)))));
      review.formulas().stream()
          .filter(miss -> miss.hard() == hard)
          .limit(MOST_LINES)
          .forEach(miss -> line(hard, miss.text(), miss.name()));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
    }
  }

  private TableItem line(boolean hard, String text, String rule) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(new String[] {hard ? "broken" : "missed", text, rule});
    item.setForeground(0, (hard ? Theme.BAD : Theme.WARNING).color());
    return item;
  }
}
