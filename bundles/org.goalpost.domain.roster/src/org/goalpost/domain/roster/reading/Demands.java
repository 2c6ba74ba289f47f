package org.goalpost.domain.roster.reading;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.roster.Cover;
import org.goalpost.model.roster.DayList;
import org.goalpost.model.roster.NameList;
import org.goalpost.model.roster.Quota;
import org.goalpost.model.roster.Wish;
import org.goalpost.model.roster.WorkRule;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Rule;
import org.jspecify.annotations.Nullable;

/** Reads cover, rules and wishes. */
final class Demands {
  private static final int WEEK = 7;

  private final DomainContext context;
  private final Staff staff;
  private final Calendar calendar;
  private final Shifts shifts;
  private final Duties duties;
  private final Rules rules;
  private final Set<String> names = new LinkedHashSet<>();

  Demands(DomainContext context, Staff staff, Calendar calendar, Shifts shifts, Rules rules) {
    this.context = context;
    this.staff = staff;
    this.calendar = calendar;
    this.shifts = shifts;
    this.duties = shifts.duties();
    this.rules = rules;
  }

  /** The names that the user gave to rules. */
  Set<String> names() {
    return names;
  }

  void read(Statement statement) {
    if (statement instanceof Cover cover) {
      cover(cover);
    } else if (statement instanceof WorkRule rule) {
      rule(rule);
    } else if (statement instanceof Wish wish) {
      BitSet named = shifts.of(wish.getDuties());
      var measure =
          new Rule.Exceptions(
              wish.isAgainst() ? duties.others(named) : named, calendar.of(wish.getDays()));
      String name =
          (wish.isAgainst() ? "wish against " : "wish for ")
              + words(wish.getDuties())
              + on(wish.getDays());
      rules.add(wish, name, staff.of(wish.getPeople()), measure, Rules.NO_LEAST, 0);
    }
  }

  private void cover(Cover cover) {
    if (cover.getQuota().isAlways()) {
      context.error(
          cover.getQuota(), "a cover is a number of people", "Write, for instance: at least 1");
    }
    BitSet covered = shifts.of(cover.getDuties());
    BitSet people = staff.of(cover.getPeople());
    String by = cover.getPeople() == null ? "" : " by " + words(cover.getPeople());
    Limits.of(cover.getQuota(), calendar.of(cover.getDays()), "day", calendar.set(), context)
        .forEach(
            (limits, days) ->
                rules.add(
                    cover,
                    "cover of " + limits.words() + " " + words(cover.getDuties()) + by,
                    people,
                    new Rule.Cover(covered, days),
                    limits.least(),
                    limits.most()));
  }

  private void rule(WorkRule rule) {
    BitSet people = staff.of(rule.getPeople());
    if (rule.getExcepted() != null) {
      people.andNot(staff.of(rule.getExcepted()));
    }
    if (rule.getName() != null) {
      people.andNot(staff.exemptFrom(rule.getName()));
      if (!names.add(rule.getName())) {
        context.error(rule, "there are two rules '" + rule.getName() + "'", "Rename one.");
      }
    }
    Quota quota = rule.getQuota();
    measure(rule)
        .ifPresent(
            measure ->
                Limits.of(quota, people, "person", staff.set(), context)
                    .forEach((limits, bound) -> add(rule, measure, limits, bound)));
  }

  private void add(WorkRule rule, Rule.Measure measure, Limits limits, BitSet people) {
    boolean always = rule.getQuota().isAlways();
    if (rule.isConsecutive() && !limits.areWhole()) {
      context.error(
          rule.getQuota(), "days in a row are counted in whole numbers", "Give one from 0.");
      return;
    }
    String what =
        rule.getSteps().stream().map(Demands::words).collect(Collectors.joining(" then "))
            + (rule.getFewer() == null ? "" : " more than " + words(rule.getFewer()))
            + (rule.isConsecutive() ? " in a row" : "")
            + (measure instanceof Rule.Total total && total.window() > 0
                ? total.weekly() ? " each week" : " in any " + total.window() + " days"
                : "")
            + on(rule.getDays());
    String name =
        rule.getName() == null ? (always ? "always" : limits.words()) + " " + what : rule.getName();
    rules.add(rule, name, people, measure, limits.least(), always ? 0 : limits.most());
  }

  private Optional<Rule.Measure> measure(WorkRule rule) {
    Quota quota = rule.getQuota();
    NameList first = rule.getSteps().get(0);
    String word = words(first);
    boolean plain = rule.getSteps().size() == 1 && rule.getFewer() == null;
    boolean spread = rule.isWeekly() || rule.getWindow() != null;
    boolean upperOnly = quota.getLeast() == null && quota.getExactly() == null && !quota.isAlways();
    boolean time = word.equals("hours") || word.equals("minutes");
    if (rule.getSteps().size() > 1) {
      return !upperOnly || spread || rule.isConsecutive() || rule.getDays() != null
          ? refuse(
              rule,
              "a succession can only be limited over the whole period",
              "Write 'never Late then Early' or 'at most 2 Late then Early'.")
          : Optional.of(new Rule.Successions(rule.getSteps().stream().map(shifts::of).toList()));
    } else if (plain && (word.equals("weekends") || word.equals("weekend"))) {
      return spread
              || rule.getDays() != null
              || quota.isAlways()
              || (rule.isConsecutive() && !upperOnly)
          ? refuse(
              rule,
              "weekends are counted over the whole period, or limited in a row",
              "Write 'from 1 to 2 weekends' or 'at most 2 weekends in a row'.")
          : Optional.of(new Rule.Weekends(rule.isConsecutive()));
    } else if (rule.isConsecutive()) {
      return !plain || time || rule.getDays() != null || quota.isAlways() || quota.isNever()
          ? refuse(
              rule,
              "'in a row' takes a number and what the days hold",
              "Write, for instance: at most 5 shifts in a row")
          : Optional.of(runs(shifts.of(first)));
    } else if (quota.isAlways() || quota.isNever()) {
      if (!plain || time || spread) {
        return refuse(
            rule,
            "'always' and 'never' take only what the days hold, and which days",
            "Write, for instance: never Night on Friday");
      }
      BitSet named = shifts.of(first);
      return Optional.of(
          new Rule.Exceptions(
              quota.isNever() ? duties.others(named) : named, calendar.of(rule.getDays())));
    }
    return total(rule, plain && time);
  }

  private Rule.Runs runs(BitSet named) {
    int only = named.cardinality() == 1 ? named.nextSetBit(0) : duties.free();
    return new Rule.Runs(
        named, duties.isShift(only) ? 1 + duties.shifts().get(only).restDays() : 1);
  }

  private Optional<Rule.Measure> total(WorkRule rule, boolean time) {
    NameList first = rule.getSteps().get(0);
    double window = rule.isWeekly() ? WEEK : 0;
    if (rule.getWindow() != null) {
      window = context.number(rule.getWindow()).orElse(1);
      if (window < 1 || window > calendar.period().length() || window != (int) window) {
        return refuse(
            rule,
            "the stretch must be a whole number of days within the period",
            "Give one from 1 to " + calendar.period().length() + ".");
      } else if (rule.getDays() != null) {
        return refuse(
            rule,
            "a rule for any stretch of days counts all of them",
            "Remove 'on', or write 'each week'.");
      }
    }
    if (time && duties.shifts().stream().anyMatch(s -> s.minutes() == 0)) {
      boolean stated =
          duties.work().stream()
              .mapToObj(shifts::source)
              .allMatch(s -> s.getStart() != null || s.getLength() != null);
      if (!stated) {
        return refuse(
            rule,
            "working time needs the length of every shift",
            "Give each shift 'from 07:00 to 15:00' or 'lasts 8 hours'.");
      }
    }
    BitSet more = time ? duties.work() : shifts.of(first);
    BitSet fewer = rule.getFewer() == null ? new BitSet() : shifts.of(rule.getFewer());
    double unit = words(first).equals("hours") ? 60 : 1;
    List<Double> worth =
        IntStream.range(0, duties.count())
            .mapToObj(
                k ->
                    (more.get(k) ? time ? duties.shifts().get(k).minutes() / unit : 1.0 : 0.0)
                        - (fewer.get(k) ? 1 : 0))
            .toList();
    String noun =
        words(first)
            + (rule.getFewer() == null ? "" : " more than " + words(rule.getFewer()))
            + on(rule.getDays());
    return Optional.of(
        new Rule.Total(worth, noun, calendar.of(rule.getDays()), (int) window, rule.isWeekly()));
  }

  private Optional<Rule.Measure> refuse(WorkRule rule, String cause, String advice) {
    context.error(rule, cause, advice);
    return Optional.empty();
  }

  private static String words(NameList list) {
    return list.getNames().stream().map(Reference::getName).collect(Collectors.joining(" or "));
  }

  private static String on(@Nullable DayList list) {
    return list == null
        ? ""
        : list.getSpans().stream()
            .map(
                s ->
                    s.getWord() != null
                        ? s.getWord().getName()
                        : s.getFirst() + (s.getLast() == null ? "" : ".." + s.getLast()))
            .collect(Collectors.joining(" or ", " on ", ""));
  }
}
