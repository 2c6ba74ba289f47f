package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.roster.PlannedDays;
import org.goalpost.model.roster.PreviousDays;
import org.goalpost.model.roster.Schedule;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Grid;
import org.goalpost.roster.Period;
import org.goalpost.roster.Ward;

/** Reads rosters: the end of the previous one, and the plan. A later row replaces an earlier. */
final class Schedules {
  private final Model model;
  private final DomainContext context;
  private final Staff staff;
  private final Period period;
  private final Duties duties;
  private final List<String> names;

  Schedules(Model model, DomainContext context, Staff staff, Period period, Shifts shifts) {
    this.model = model;
    this.context = context;
    this.staff = staff;
    this.period = period;
    duties = shifts.duties();
    names = duties.names();
  }

  List<List<Integer>> previous() {
    Map<Integer, List<Integer>> rows = new HashMap<>();
    WardReader.all(model, PreviousDays.class).forEach(schedule -> read(schedule, rows));
    return IntStream.range(0, staff.size()).mapToObj(p -> rows.getOrDefault(p, List.of())).toList();
  }

  Optional<Grid> plan(Ward ward) {
    List<PlannedDays> plans = WardReader.all(model, PlannedDays.class);
    if (plans.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, List<Integer>> rows = new HashMap<>();
    plans.forEach(schedule -> read(schedule, rows));
    IntStream.range(0, staff.size())
        .filter(p -> rows.getOrDefault(p, List.of()).size() != period.length())
        .findFirst()
        .ifPresent(
            p ->
                context.warn(
                    plans.get(0),
                    "the plan has %d of %d days for %s"
                        .formatted(
                            rows.getOrDefault(p, List.of()).size(), period.length(), staff.name(p)),
                    "Missing days count as free, and further ones are ignored."));
    Grid blank = Grid.blank(ward);
    return Optional.of(
        Grid.of(
            ward,
            (p, d) -> {
              List<Integer> row = rows.getOrDefault(p, List.of());
              // A sheet may leave a day of requested leave empty.
              return d < row.size() && row.get(d) != duties.free() ? row.get(d) : blank.at(p, d);
            }));
  }

  private void read(Schedule schedule, Map<Integer, List<Integer>> rows) {
    if (schedule.getTable() != null) {
      read(schedule, context.table(schedule.getTable()), rows);
      return;
    }
    List<Integer> row = new ArrayList<>();
    schedule.getDuties().forEach(word -> row.add(duty(word.getName(), word, context.locate(word))));
    var person = schedule.getPerson();
    staff.one(person.getName(), person, context.locate(person)).ifPresent(p -> rows.put(p, row));
  }

  private void read(Schedule schedule, DataFile table, Map<Integer, List<Integer>> rows) {
    int person = Staff.personColumn(table);
    // The columns of days have a number or date in their heading; totals have none.
    int[] days =
        IntStream.range(person + 1, table.columns().size())
            .filter(c -> table.columns().get(c).matches("(?s)\\d.*|\\p{L}+\\.?\\s+\\d.*"))
            .toArray();
    if (days.length == 0) {
      context.error(
          schedule,
          "the table has no columns of days",
          "Head them with the days' numbers or dates.");
    } else if (schedule instanceof PlannedDays) {
      checkDates(schedule, table, days);
    }
    for (int r = 0; r < table.rowCount(); r++) {
      int at = r;
      String name = table.text(r, person);
      boolean counts = IntStream.of(days).allMatch(c -> table.isNumber(at, c));
      boolean passed = schedule instanceof PreviousDays && !staff.has(name);
      if (name.isEmpty() || passed || (counts && !staff.has(name))) {
        continue;
      }
      List<Integer> row =
          IntStream.of(days)
              .mapToObj(c -> duty(table.text(at, c), schedule, table.location(at, c)))
              .toList();
      staff.one(name, schedule, table.location(r, person)).ifPresent(p -> rows.put(p, row));
    }
  }

  /** A plan for other days must not be judged as if it were for these. */
  private void checkDates(Schedule schedule, DataFile table, int[] days) {
    for (int d = 0; d < Math.min(days.length, period.length()); d++) {
      String heading = table.columns().get(days[d]);
      boolean dated = period.first().isPresent();
      if (heading.matches(dated ? "\\d{4}-\\d\\d-\\d\\d" : "[1-9]\\d*")
          && !heading.equals(period.label(d))) {
        context.error(
            schedule,
            "the table has '" + heading + "' where " + period.name(d) + " is due",
            "Give it one column for each day, in order.");
      }
    }
  }

  /** A duty's name, in any case, or the start of just one. */
  private int duty(String text, EObject part, SourceLocation location) {
    if (names.contains(text)) {
      return names.indexOf(text);
    }
    String start = text.toLowerCase(Locale.ROOT);
    if (List.of("", "-", "off").contains(start)) {
      return duties.free();
    }
    List<String> fitting = names.stream().filter(text::equalsIgnoreCase).toList();
    if (fitting.isEmpty()) {
      fitting = names.stream().filter(n -> n.toLowerCase(Locale.ROOT).startsWith(start)).toList();
    }
    if (fitting.size() == 1) {
      return names.indexOf(fitting.get(0));
    }
    String cause =
        "'" + text + (fitting.isEmpty() ? "' is not a shift" : "' could mean several things");
    context.report(
        part,
        Diagnostic.error(
            location,
            cause,
            "Write one of: " + String.join(", ", fitting.isEmpty() ? names : fitting) + "."));
    return duties.free();
  }
}
