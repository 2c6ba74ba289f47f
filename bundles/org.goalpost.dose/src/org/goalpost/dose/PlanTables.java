package org.goalpost.dose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.goalpost.core.Table;

/** The tables that describe a plan in a result, and the way back from them. */
public final class PlanTables {
  /** The table of each structure's figures. */
  public static final String DOSES = "doses";

  /** The table of dwell times. */
  public static final String TIMES = "dwell times";

  /** The table with a row for each dose, and the percentage of each structure that gets it. */
  public static final String HISTOGRAM = "histogram";

  private static final List<String> TIME_COLUMNS =
      List.of("channel", "dwell", "x (mm)", "y (mm)", "z (mm)", "time (s)");
  private static final int STEPS_TO_PRESCRIPTION = 20;
  private static final int STEPS = 3 * STEPS_TO_PRESCRIPTION;

  private PlanTables() {}

  /** All three tables. */
  public static Map<String, Table> of(Setup setup, double[] times) {
    return of(setup, times, structure -> setup.histogram(structure, times));
  }

  /** The same, for a caller that has a use of its own for the histograms. */
  public static Map<String, Table> of(
      Setup setup, double[] times, Function<Structure, Histogram> histograms) {
    List<List<Object>> doses = new ArrayList<>();
    Map<String, Histogram> curves = new LinkedHashMap<>();
    for (Structure structure : setup.structures()) {
      Histogram histogram = histograms.apply(structure);
      if (structure.role() == Structure.Role.POINT) {
        doses.add(List.of(structure.name(), "dose", histogram.doseTo(1)));
      } else {
        curves.put(structure.name(), histogram);
        histogram
            .metrics(setup.prescription())
            .forEach((metric, value) -> doses.add(List.of(structure.name(), metric, value)));
      }
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put(DOSES, new Table(List.of("structure", "metric", "value"), doses));
    tables.put(TIMES, timesTable(setup.implant().dwells(), times));
    tables.put(HISTOGRAM, histogramTable(curves, setup.prescription()));
    return tables;
  }

  /** Whether a solution's tables are those of a plan. */
  public static boolean isPlan(Map<String, Table> tables) {
    Table times = tables.get(TIMES);
    return times != null && times.columns().equals(TIME_COLUMNS) && tables.containsKey(HISTOGRAM);
  }

  /** The dwell times in a plan's tables. */
  public static double[] times(Map<String, Table> tables) {
    return column(named(tables, TIMES), TIME_COLUMNS.size() - 1);
  }

  /** One of a plan's tables. */
  public static Table named(Map<String, Table> tables, String name) {
    return tables.getOrDefault(name, new Table(List.of(), List.of()));
  }

  /** A column of numbers. */
  public static double[] column(Table table, int column) {
    return table.rows().stream()
        .mapToDouble(row -> row.get(column) instanceof Number n ? n.doubleValue() : Double.NaN)
        .toArray();
  }

  /** The table {@link #TIMES}. */
  public static Table timesTable(List<Dwell> dwells, double[] times) {
    List<List<Object>> rows = new ArrayList<>();
    for (Dwell dwell : dwells) {
      Vector at = dwell.position();
      rows.add(
          List.of(dwell.channel(), dwell.number(), at.x(), at.y(), at.z(), times[rows.size()]));
    }
    return new Table(TIME_COLUMNS, rows);
  }

  private static Table histogramTable(Map<String, Histogram> curves, double prescription) {
    List<String> columns = new ArrayList<>(List.of("dose (Gy)"));
    columns.addAll(curves.keySet());
    List<List<Object>> rows = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double dose = prescription * step / STEPS_TO_PRESCRIPTION;
      List<Object> row = new ArrayList<>(List.of(dose));
      curves.values().forEach(curve -> row.add(Math.rint(1e4 * curve.shareAt(dose)) / 100));
      rows.add(row);
    }
    return new Table(columns, rows);
  }
}
