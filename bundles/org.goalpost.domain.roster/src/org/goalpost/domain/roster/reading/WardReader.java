package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.roster.Leave;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Ward;

/** Turns a roster model's statements into a ward, and reports what is wrong with them. */
public final class WardReader {
  private WardReader() {}

  public static Reading read(Model model, DomainContext context) {
    var staff = new Staff(model, context);
    var calendar = new Calendar(model, context);
    var shifts = new Shifts(model, context);
    Duties duties = shifts.duties();
    IndexSet dutySet =
        context.defineSet(
            "Duties", "What a day can hold: the shifts, free, rest, leave.", duties.names());
    var sets = new Reading.Sets(staff.set(), calendar.set(), shifts.set(), dutySet);
    var rules = new Rules(context, staff);
    var fixtures = new Fixtures(context, staff, calendar, shifts, rules);
    var demands = new Demands(context, staff, calendar, shifts, rules);
    for (var statement : model.getStatements()) {
      fixtures.read(statement);
      demands.read(statement);
    }
    boolean grantsLeave = all(model, Leave.class).stream().anyMatch(l -> l.getAllowance() != null);
    fixtures.finish(model, grantsLeave);
    staff.checkExemptions(demands.names());

    var schedules = new Schedules(model, context, staff, calendar.period(), shifts);
    List<List<Integer>> previous = schedules.previous();
    List<Ward.Person> people = new ArrayList<>();
    for (int p = 0; p < staff.size(); p++) {
      BitSet leave = fixtures.leave(p);
      people.add(new Ward.Person(staff.name(p), previous.get(p), fixtures.pinned(p), leave));
    }
    var ward =
        new Ward(model.getName(), calendar.period(), duties, people, rules.all(), Optional.empty());
    return new Reading(
        schedules.plan(ward).map(ward::withPlan).orElse(ward), sets, rules.terms(), grantsLeave);
  }

  static <T> List<T> all(Model model, Class<T> type) {
    return Statements.all(model, type);
  }
}
