package org.goalpost.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;

/** A roster as the tables of a result. Printing and pictures need no more than these. */
public record RosterTables(Ward ward, Grid grid) {
  /** The roster, its totals by person and by day, and the shifts. */
  public Map<String, Table> all() {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("roster", roster());
    tables.put("people", people());
    tables.put("fairness", fairness());
    tables.put("cover", cover());
    tables.put("shifts", shifts());
    return tables;
  }

  public Table roster() {
    List<String> columns = new ArrayList<>(List.of("person"));
    IntStream.range(0, ward.period().length()).forEach(d -> columns.add(ward.period().label(d)));
    return byPerson(columns, p -> grid.row(p).stream().map(ward.duties()::cell).toList());
  }

  /** What each person has in all. */
  public Table people() {
    Duties duties = ward.duties();
    boolean timed = duties.shifts().stream().allMatch(shift -> shift.minutes() > 0);
    List<String> columns = new ArrayList<>(List.of("person"));
    columns.addAll(duties.names());
    columns.addAll(timed ? List.of("weekends", "hours") : List.of("weekends"));
    return byPerson(
        columns,
        p -> {
          List<Integer> row = grid.row(p);
          List<Number> totals = new ArrayList<>();
          IntStream.range(0, duties.count())
              .forEach(k -> totals.add(Collections.frequency(row, k)));
          totals.add(
              ward.period().weekends().stream()
                  .filter(days -> days.stream().anyMatch(d -> duties.isShift(row.get(d))))
                  .count());
          if (timed) {
            var shifts = row.stream().filter(duties::isShift).map(duties.shifts()::get);
            totals.add(shifts.mapToDouble(Shift::minutes).sum() / 60);
          }
          return totals;
        });
  }

  /** How evenly each total is shared. */
  public Table fairness() {
    Table people = people();
    List<List<Object>> rows = new ArrayList<>();
    for (int c = 1; c < people.columns().size() && !people.rows().isEmpty(); c++) {
      int column = c;
      DoubleSummaryStatistics all =
          people.rows().stream()
              .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
              .summaryStatistics();
      rows.add(List.of(people.columns().get(c), all.getMin(), all.getAverage(), all.getMax()));
    }
    return new Table(List.of("total", "least", "mean", "most"), rows);
  }

  /** Each day with its kind, and how many work each shift. */
  public Table cover() {
    Period period = ward.period();
    List<String> columns = new ArrayList<>(List.of("day", "weekday", "kind"));
    ward.duties().shifts().forEach(shift -> columns.add(shift.name()));
    List<List<Object>> rows = new ArrayList<>();
    for (int d = 0; d < period.length(); d++) {
      int[] counts = new int[ward.duties().count()];
      for (int p = 0; p < ward.people().size(); p++) {
        counts[grid.at(p, d)]++;
      }
      String kind = period.weekend().get(d) ? "weekend" : "";
      List<Object> row =
          new ArrayList<>(
              List.of(
                  period.label(d),
                  period.shortWeekday(d),
                  period.holidays().get(d) ? "holiday" : kind));
      ward.duties().work().stream().forEach(s -> row.add(counts[s]));
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  /** What is missed, one row each. */
  public static Table breaches(List<Breach> breaches) {
    return new Table(
        List.of("rule", "kind", "what"),
        breaches.stream()
            .map(
                b ->
                    List.<Object>of(
                        b.rule().name(), b.rule().isHard() ? "broken" : "missed", b.text()))
            .toList());
  }

  private Table shifts() {
    List<List<Object>> rows = new ArrayList<>();
    for (Shift shift : ward.duties().shifts()) {
      rows.add(
          List.of(
              shift.name(),
              shift.times().map(times -> Shift.Times.clock(times.start())).orElse(""),
              shift.times().map(times -> Shift.Times.clock(times.end())).orElse("")));
    }
    return new Table(List.of("shift", "from", "to"), rows);
  }

  private Table byPerson(List<String> columns, IntFunction<List<?>> cells) {
    List<List<Object>> rows = new ArrayList<>();
    for (int p = 0; p < ward.people().size(); p++) {
      List<Object> row = new ArrayList<>(List.of(ward.people().get(p).name()));
      row.addAll(cells.apply(p));
      rows.add(row);
    }
    return new Table(columns, rows);
  }
}
