package org.goalpost.domain.roster.reading;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Reference;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.roster.DayList;
import org.goalpost.model.roster.DaySpan;
import org.goalpost.model.roster.HolidayDays;
import org.goalpost.model.roster.Horizon;
import org.goalpost.model.roster.WeekendDays;
import org.goalpost.roster.Period;
import org.jspecify.annotations.Nullable;

/** The period, and the ways to name days in it. */
final class Calendar {
  private static final int MOST_DAYS = 1100;

  private final DomainContext context;
  private final Map<String, BitSet> named = new HashMap<>();
  private final IndexSet set;
  private final Period period;

  /** False if the days could not be read, so that no day is then reported as outside them. */
  private boolean known;

  Calendar(Model model, DomainContext context) {
    this.context = context;
    period = horizon(model);
    set = define("Days", "The days, numbered from 1.", period.all());
    List<WeekendDays> weekends = WardReader.all(model, WeekendDays.class);
    weekends.forEach(weekend -> period.weekend().or(of(weekend.getDays())));
    if (weekends.isEmpty()) {
      period.weekend().or(each(DayOfWeek.SATURDAY));
      period.weekend().or(each(DayOfWeek.SUNDAY));
    }
    WardReader.all(model, HolidayDays.class).forEach(h -> period.holidays().or(of(h.getDays())));
    BitSet ordinary = period.all();
    ordinary.andNot(period.weekend());
    ordinary.andNot(period.holidays());
    define("Weekends", "The days of the weekends.", period.weekend());
    define("Holidays", "The public holidays.", period.holidays());
    define("Workdays", "The days that are neither weekend nor holiday.", ordinary);
  }

  Period period() {
    return period;
  }

  IndexSet set() {
    return set;
  }

  /** The days of a list; all if there is none. */
  BitSet of(@Nullable DayList list) {
    if (list == null) {
      return period.all();
    }
    BitSet days = new BitSet();
    for (DaySpan span : list.getSpans()) {
      days.or(span.getWord() == null ? range(span) : named(span.getWord()));
    }
    return days;
  }

  /** The day of a date, which may lie outside the period; empty if the days have no dates. */
  Optional<Long> dayOf(LocalDate date) {
    return period.first().map(first -> ChronoUnit.DAYS.between(first, date));
  }

  /** The part of a stretch of days that lies in the period. */
  BitSet within(long from, long to) {
    BitSet days = new BitSet();
    if (to >= 0 && from < period.length() && from <= to) {
      days.set((int) Math.max(0, from), (int) Math.min(period.length() - 1, to) + 1);
    }
    return days;
  }

  private BitSet named(Reference word) {
    BitSet days = weekday(word.getName()).map(this::each).orElse(named.get(word.getName()));
    if (days == null) {
      days = new BitSet();
      context.positions(word, set).forEach(days::set);
    }
    return days;
  }

  private BitSet range(DaySpan span) {
    Optional<Long> from = day(span.getFirst(), span);
    Optional<Long> to = span.getLast() == null ? from : day(span.getLast(), span);
    if (from.isEmpty() || to.isEmpty() || !known) {
      return new BitSet();
    }
    BitSet days = within(from.get(), to.get());
    String advice = "The roster is for " + period.name(0, period.length() - 1) + ".";
    if (to.get() < from.get()) {
      context.error(span, "these days end before they start", "Write the earlier day first.");
    } else if (!span.getFirst().contains("-") && days.cardinality() <= to.get() - from.get()) {
      context.error(span, "the roster has no such day", advice);
    } else if (days.isEmpty()) {
      context.warn(span, "this lies outside the roster, and has no effect", advice);
    }
    return days;
  }

  private Optional<Long> day(String text, EObject part) {
    if (!text.contains("-")) {
      return Optional.of((long) Double.parseDouble(text) - 1);
    }
    if (known && period.first().isEmpty()) {
      context.error(
          part,
          "the days of this roster have no dates",
          "Give the day's number, or write: days 2027-03-01 to 2027-03-31");
    }
    return date(text, part).flatMap(this::dayOf);
  }

  private Optional<LocalDate> date(String text, EObject part) {
    try {
      return Optional.of(LocalDate.parse(text.replaceAll("\\s", "")));
    } catch (DateTimeException e) {
      context.error(part, "'" + text + "' is not a date", "Write year, month and day: 2027-03-01.");
      return Optional.empty();
    }
  }

  private Period horizon(Model model) {
    List<Horizon> all = WardReader.all(model, Horizon.class);
    all.stream().skip(1).forEach(h -> context.error(h, "the days are given twice", "Keep one."));
    double length = Double.NaN;
    Optional<LocalDate> first = Optional.empty();
    DayOfWeek weekday = DayOfWeek.MONDAY;
    if (all.isEmpty()) {
      context.error(
          model, "the roster has no days", "Write 'days 30', or 'days 2027-03-01 to 2027-03-31'.");
    } else if (all.get(0).getCount() == null) {
      first = date(all.get(0).getFirst(), all.get(0));
      Optional<LocalDate> last = date(all.get(0).getLast(), all.get(0));
      if (first.isPresent() && last.isPresent()) {
        length = ChronoUnit.DAYS.between(first.get(), last.get()) + 1.0;
        weekday = first.get().getDayOfWeek();
      }
    } else {
      length = context.number(all.get(0).getCount()).orElse(Double.NaN);
      weekday = start(all.get(0).getWeekday());
    }
    known = length >= 1 && length <= MOST_DAYS && length == (int) length;
    if (!known && !Double.isNaN(length)) {
      context.error(
          all.get(0),
          "a roster has a whole number of days from 1 to " + MOST_DAYS,
          "Check the number, or the order of the dates.");
    }
    return new Period(known ? (int) length : 1, first, weekday, new BitSet(), new BitSet());
  }

  private DayOfWeek start(@Nullable Reference word) {
    if (word != null && weekday(word.getName()).isEmpty()) {
      context.error(
          word, "'" + word.getName() + "' is not a weekday", "Write Monday, Tuesday and so on.");
    }
    return word == null ? DayOfWeek.MONDAY : weekday(word.getName()).orElse(DayOfWeek.MONDAY);
  }

  private static Optional<DayOfWeek> weekday(String word) {
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> day.name().equalsIgnoreCase(word) || (day + "S").equalsIgnoreCase(word))
        .findFirst();
  }

  private BitSet each(DayOfWeek weekday) {
    BitSet days = new BitSet();
    IntStream.range(0, period.length())
        .filter(d -> period.weekday(d) == weekday)
        .forEach(days::set);
    return days;
  }

  private IndexSet define(String name, String help, BitSet days) {
    named.put(name, days);
    return context.defineSet(
        name, help, days.stream().mapToObj(d -> Integer.toString(d + 1)).toList());
  }
}
