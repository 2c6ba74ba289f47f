package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.roster.Absence;
import org.goalpost.model.roster.Leave;
import org.goalpost.model.roster.Pin;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Shift;

/** Reads what is not up for choice: leave, absence, pins, and what follows from shifts' times. */
final class Fixtures {
  private final DomainContext context;
  private final Staff staff;
  private final Calendar calendar;
  private final Shifts shifts;
  private final Duties duties;
  private final Rules rules;
  private final List<BitSet> leave;
  private final List<BitSet> pinned;

  Fixtures(DomainContext context, Staff staff, Calendar calendar, Shifts shifts, Rules rules) {
    this.context = context;
    this.staff = staff;
    this.calendar = calendar;
    this.shifts = shifts;
    this.duties = shifts.duties();
    this.rules = rules;
    leave = Stream.generate(BitSet::new).limit(staff.size()).toList();
    pinned = Stream.generate(BitSet::new).limit(staff.size()).toList();
  }

  BitSet leave(int person) {
    return leave.get(person);
  }

  BitSet pinned(int person) {
    return pinned.get(person);
  }

  void read(Statement statement) {
    if (statement instanceof Leave granted && granted.getAllowance() != null) {
      double most = context.number(granted.getAllowance()).orElse(0);
      List<Double> worth =
          IntStream.range(0, duties.count())
              .mapToObj(k -> k == duties.leave() ? 1.0 : 0.0)
              .toList();
      var total = new Rule.Total(worth, "leave", calendar.period().all(), 0, false);
      rules.limit(
          "leave up to " + Spelling.number(most) + " days", context.locate(granted), total, most);
    } else if (statement instanceof Absence absence && absence.getTable() != null) {
      read(absence, context.table(absence.getTable()));
    } else if (statement instanceof Absence absence) {
      absent(
          absence,
          staff.of(absence.getPeople()),
          calendar.of(absence.getDays()),
          context.locate(absence));
    } else if (statement instanceof Pin pin) {
      BitSet people = staff.of(pin.getPeople());
      BitSet days = calendar.of(pin.getDays());
      BitSet allowed = shifts.of(pin.getDuties());
      people.stream().forEach(p -> pinned.get(p).or(days));
      if (allowed.equals(Duties.only(duties.leave()))) {
        people.stream().forEach(p -> leave.get(p).or(days));
      }
      String name = "pin of " + who(people) + " to " + duties.name(allowed);
      rules.forbid(name, context.locate(pin), people, new Rule.Exceptions(allowed, days));
    }
  }

  /** Adds the rules that no statement spells out. */
  void finish(Model model, boolean grantsLeave) {
    for (Staff.Mention bar : staff.barred()) {
      BitSet allowed = duties.others(shifts.of(bar.name(), bar.part(), bar.location()));
      var measure = new Rule.Exceptions(allowed, calendar.period().all());
      rules.forbid(
          "never " + bar.name() + " for " + staff.name(bar.person()),
          bar.location(),
          Duties.only(bar.person()),
          measure);
    }
    for (int p = 0; p < staff.size() && !grantsLeave; p++) {
      BitSet others = calendar.period().all();
      others.andNot(leave.get(p));
      var measure = new Rule.Exceptions(duties.others(Duties.only(duties.leave())), others);
      rules.forbid("leave only where requested", context.locate(model), Duties.only(p), measure);
    }
    duties.work().stream().forEach(this::pauseAfter);
  }

  private void pauseAfter(int s) {
    Shift shift = duties.shifts().get(s);
    for (int later = shift.restDays() + 1; ; later++) {
      BitSet barred = shifts.tooSoonAfter(s, later);
      barred.set(duties.leave(), later == 1 && shift.isOvernight());
      if (barred.isEmpty()) {
        return;
      }
      List<BitSet> steps =
          new ArrayList<>(Collections.nCopies(later + 1, duties.others(new BitSet())));
      steps.set(0, Duties.only(s));
      steps.set(later, barred);
      String name = "time off after " + shift.name() + (later > 1 ? ", day " + later : "");
      rules.forbid(
          name, context.locate(shifts.source(s)), staff.everybody(), new Rule.Successions(steps));
    }
  }

  private void absent(Absence source, BitSet people, BitSet days, SourceLocation location) {
    if (source instanceof Leave) {
      people.stream().forEach(p -> leave.get(p).or(days));
      rules.forbid(
          "leave of " + who(people),
          location,
          people,
          new Rule.Exceptions(Duties.only(duties.leave()), days));
      return;
    }
    String name = "absence of " + who(people);
    rules.forbid(name, location, people, new Rule.Exceptions(duties.others(duties.work()), days));
    BitSet eves = days.get(1, Math.max(1, days.length()));
    eves.andNot(days);
    BitSet overnight = duties.shifts(Shift::isOvernight);
    if (!overnight.isEmpty()) {
      rules.forbid(
          name + " the next day",
          location,
          people,
          new Rule.Exceptions(duties.others(overnight), eves));
    }
  }

  private void read(Absence source, DataFile table) {
    int names = Staff.personColumn(table);
    int from =
        Stream.of("from", "day", "date")
            .flatMapToInt(c -> table.findColumn(c).stream())
            .findFirst()
            .orElseGet(() -> table.column("from"));
    int to = table.findColumn("to").orElse(from);
    for (int row = 0; row < table.rowCount(); row++) {
      long first = day(table, row, from);
      long last = table.isEmpty(row, to) ? first : day(table, row, to);
      SourceLocation location = table.location(row, names);
      if (last < first) {
        throw new InputException(
            table.location(row, to),
            "these days end before they start",
            "Put the earlier day under 'from'.");
      }
      staff
          .one(table.text(row, names), source, location)
          .ifPresent(p -> absent(source, Duties.only(p), calendar.within(first, last), location));
    }
  }

  /** Dates outside the period are passed over, since one list may serve a whole year. */
  private long day(DataFile table, int row, int column) {
    SourceLocation cell = table.location(row, column);
    int length = calendar.period().length();
    if (!table.isNumber(row, column)) {
      return calendar
          .dayOf(table.date(row, column))
          .orElseThrow(
              () ->
                  new InputException(
                      cell, "the days of this roster have no dates", "Give the day's number."));
    }
    double number = table.number(row, column);
    if (number < 1 || number > length || number != (int) number) {
      throw new InputException(
          cell, "the roster has no such day", "Give a number from 1 to " + length + ", or a date.");
    }
    return (long) number - 1;
  }

  private String who(BitSet people) {
    return people.cardinality() == 1
        ? staff.name(people.nextSetBit(0))
        : people.cardinality() + " people";
  }
}
