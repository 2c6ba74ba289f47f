package org.goalpost.ui.treatment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheet.Column;
import org.goalpost.ui.results.SheetTable;

/** A row of dose figures for each structure and then each point, under a line about them. */
final class DoseFigures extends Composite {
  private static final List<String> METRICS = List.of("D90", "V100", "V150", "D10", "D2cc", "dose");

  private final Label remark;
  private final SheetTable table;

  DoseFigures(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
    remark = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(remark);
    table = new SheetTable(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table.control());
  }

  void remark(String text) {
    remark.setText(text);
    layout();
  }

  /** Takes the rows of a plan's table of doses: structure, metric and value. */
  void show(List<List<Object>> doses) {
    List<Object> names =
        doses.stream()
            .sorted(Comparator.comparing(row -> row.get(1).equals("dose")))
            .map(row -> row.get(0))
            .distinct()
            .toList();
    Map<List<Object>, Object> values = new HashMap<>();
    doses.forEach(row -> values.put(row.subList(0, 2), row.get(2)));
    List<Column> columns = new ArrayList<>(List.of(new Column("structure", false, names::get)));
    for (String metric : METRICS) {
      columns.add(
          new Column(
              metric,
              true,
              row -> values.getOrDefault(List.of(names.get(row), metric), ""),
              value -> figure(metric, value)));
    }
    table.show(new Sheet(names.size(), columns));
  }

  private static String figure(String metric, double value) {
    return metric.startsWith("V")
        ? String.format(Locale.ROOT, "%.1f%%", value)
        : String.format(Locale.ROOT, "%.2f Gy", value);
  }
}
