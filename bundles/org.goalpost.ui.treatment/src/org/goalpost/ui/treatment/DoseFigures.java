package org.goalpost.ui.treatment;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A row of dose figures for each structure and then each point, under a line about them. */
final class DoseFigures extends Composite {
  private static final List<String> METRICS = List.of("D90", "V100", "V150", "D10", "D2cc", "dose");

  private final Label remark;
  private final Table table;

  DoseFigures(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
    remark = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(remark);
    table = new Table(this, SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("structure");
    METRICS.forEach(metric -> new TableColumn(table, SWT.RIGHT).setText(metric));
    // GTK stretches the last column, which would take its numbers far from the others.
    new TableColumn(table, SWT.LEFT).setWidth(12);
  }

  void remark(String text) {
    remark.setText(text);
    layout();
  }

  /** Takes the rows of a plan's table of doses: structure, metric and value. */
  void show(List<List<Object>> doses) {
    Map<String, List<List<Object>>> byName =
        doses.stream()
            .filter(row -> METRICS.contains(row.get(1).toString()))
            .sorted(Comparator.comparing(row -> row.get(1).equals("dose")))
            .collect(
                Collectors.groupingBy(
                    row -> row.get(0).toString(), LinkedHashMap::new, Collectors.toList()));
    // Rows are filled in place, so that the table stays scrolled during a drag.
    table.setItemCount(byName.size());
    table.clearAll();
    int next = 0;
    for (var structure : byName.entrySet()) {
      TableItem item = table.getItem(next++);
      item.setText(0, structure.getKey());
      for (List<Object> row : structure.getValue()) {
        item.setText(1 + METRICS.indexOf(row.get(1).toString()), figure(row));
      }
    }
    for (int column = 0; column <= METRICS.size(); column++) {
      table.getColumn(column).pack();
    }
  }

  private static String figure(List<Object> row) {
    double value = row.get(2) instanceof Number number ? number.doubleValue() : Double.NaN;
    return row.get(1).toString().startsWith("V")
        ? String.format(Locale.ROOT, "%.1f%%", value)
        : String.format(Locale.ROOT, "%.2f Gy", value);
  }
}
