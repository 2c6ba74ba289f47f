package org.goalpost.domain.roster.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.roster.reading.Reading;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Ward;

/** The names by which constraints, objectives and goals know a roster. */
public final class Vocabulary {
  private final Ward ward;
  private final Decisions decisions;
  private final DomainContext context;

  private Vocabulary(Ward ward, Decisions decisions, DomainContext context) {
    this.ward = ward;
    this.decisions = decisions;
    this.context = context;
  }

  public static void define(
      Reading reading, Decisions decisions, Expression penalty, DomainContext context) {
    new Vocabulary(reading.ward(), decisions, context).defineAll(reading.sets(), penalty);
  }

  private void defineAll(Reading.Sets sets, Expression penalty) {
    Duties duties = ward.duties();
    IndexSet staff = sets.staff();
    name(
        "has",
        "1 if a person has this shift, or free, rest or leave, on a day.",
        List.of(staff, sets.days(), sets.duties()),
        3,
        at -> decisions.has(at[0], at[1], Duties.only(at[2])));
    name(
        "works",
        "1 if a person has any shift on a day; without the day, the number of shifts.",
        List.of(staff, sets.days()),
        1,
        at -> decisions.has(at[0], at[1], duties.work()));
    name(
        "count",
        "On how many days a person has this shift, or free, rest or leave.",
        List.of(staff, sets.duties()),
        2,
        at -> overDays(at[0], d -> Duties.only(at[1])));
    name(
        "hours",
        "A person's working time; without the person, everybody's.",
        List.of(staff),
        0,
        at -> hours(at[0]));
    name(
        "weekends",
        "How many weekends a person works. It can only be kept small.",
        List.of(staff),
        0,
        at -> weekends(at[0]));
    name(
        "changes",
        "On how many days a person's duty differs from the plan; without the person, in all.",
        List.of(staff),
        0,
        at ->
            ward.plan()
                .map(plan -> overDays(at[0], d -> duties.others(Duties.only(plan.at(at[0], d)))))
                .orElse(Linear.ZERO));
    name("penalty", "What the rules with a penalty charge in all.", List.of(), 0, at -> penalty);
  }

  private void name(
      String name,
      String help,
      List<IndexSet> sets,
      int required,
      Function<int[], Expression> entry) {
    context.defineQuantity(
        name, help, new Quantity(sets, required, false, (at, s) -> entry.apply(at)));
  }

  private Linear overDays(int person, IntFunction<BitSet> duties) {
    Linear.Builder sum = new Linear.Builder();
    IntStream.range(0, ward.period().length())
        .forEach(d -> decisions.add(sum, person, d, duties.apply(d), 1));
    return sum.build();
  }

  private Linear hours(int person) {
    Linear.Builder sum = new Linear.Builder();
    ward.duties().work().stream()
        .forEach(
            s ->
                sum.add(
                    overDays(person, d -> Duties.only(s)),
                    ward.duties().shifts().get(s).minutes() / 60));
    return sum.build();
  }

  private Expression weekends(int person) {
    BitSet work = ward.duties().work();
    return Expressions.sum(
        ward.period().weekends().stream()
            .map(
                days ->
                    Expressions.max(
                        days.stream().mapToObj(d -> decisions.has(person, d, work)).toList()))
            .toList());
  }
}
