package org.goalpost.roster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;

/** Judges a roster by walking over its cells. It knows nothing of variables or solvers. */
public final class Checker {
  private static final double ROUNDING = 1e-9;

  private final Ward ward;
  private final Period period;
  private final Duties duties;
  private final Grid grid;
  private final List<Breach> found = new ArrayList<>();

  private Checker(Ward ward, Grid grid) {
    this.ward = ward;
    this.period = ward.period();
    this.duties = ward.duties();
    this.grid = grid;
  }

  /** All that a roster misses, hard rules first. */
  public static List<Breach> check(Ward ward, Grid grid) {
    Checker checker = new Checker(ward, grid);
    IntStream.range(0, ward.people().size()).forEach(checker::rest);
    ward.rules().stream().filter(Rule::isHard).forEach(checker::check);
    ward.rules().stream().filter(rule -> !rule.isHard()).forEach(checker::check);
    return List.copyOf(checker.found);
  }

  private void check(Rule rule) {
    if (rule.measure() instanceof Rule.Cover cover) {
      cover.days().stream().forEach(day -> cover(rule, cover, day));
      return;
    }
    for (int person : rule.people().stream().toArray()) {
      if (rule.measure() instanceof Rule.Total total) {
        totals(rule, total, person);
      } else if (rule.measure() instanceof Rule.Exceptions exceptions) {
        exceptions(rule, exceptions, person);
      } else if (rule.measure() instanceof Rule.Runs runs) {
        runs(rule, runs, person);
      } else if (rule.measure() instanceof Rule.Successions successions) {
        successions(rule, successions.steps(), person);
      } else if (rule.measure() instanceof Rule.Weekends weekends) {
        weekends(rule, weekends.consecutive(), person);
      }
    }
  }

  private void rest(int person) {
    for (int day = earliest(person); day < period.length(); day++) {
      int duty = at(person, day);
      int end = duties.isShift(duty) ? day + duties.shifts().get(duty).restDays() : day;
      for (int next = Math.max(0, day + 1); next <= end && next < period.length(); next++) {
        if (at(person, next) != duties.rest()) {
          var measure = new Rule.Exceptions(Duties.only(duties.rest()), Duties.only(next));
          String name = "rest after " + duties.name(duty);
          var rule =
              new Rule(
                  name, SourceLocation.NONE, new Rule.Hard(), Duties.only(person), measure, 0, 0);
          add(rule, person, span(next, next), 1, has(person, next) + ", and should rest");
        }
      }
    }
  }

  private void cover(Rule rule, Rule.Cover cover, int day) {
    long count = rule.people().stream().filter(p -> cover.duties().get(grid.at(p, day))).count();
    String text = duties.name(cover.duties()) + " has " + count + " on " + period.name(day);
    limit(rule, Breach.NOBODY, span(day, day), (double) count, true, text);
  }

  private void totals(Rule rule, Rule.Total total, int person) {
    int length = period.length();
    int window = total.window() == 0 ? length : total.window();
    boolean slides = total.window() > 0 && !total.weekly();
    int first = slides ? Math.max(earliest(person), 1 - window) : 0;
    for (int from = first; from + (slides ? window : 1) <= length; from += slides ? 1 : window) {
      int to = Math.min(length, from + window) - 1;
      double sum = 0;
      for (int day = from; day <= to; day++) {
        sum += day < 0 || total.days().get(day) ? total.worth().get(at(person, day)) : 0;
      }
      boolean whole = total.window() == 0;
      String text =
          "%s has %s %s%s"
              .formatted(
                  name(person),
                  Numbers.readable(sum),
                  total.unit(),
                  whole ? "" : " in " + period.name(from, to));
      limit(
          rule, person, whole ? new BitSet() : span(from, to), sum, to - from + 1 == window, text);
    }
  }

  private void exceptions(Rule rule, Rule.Exceptions exceptions, int person) {
    exceptions.days().stream()
        .filter(day -> !exceptions.allowed().get(grid.at(person, day)))
        .forEach(day -> add(rule, person, span(day, day), 1, has(person, day)));
  }

  private void runs(Rule rule, Rule.Runs runs, int person) {
    int stride = runs.stride();
    int earliest = earliest(person);
    for (int from = earliest; from < period.length(); from++) {
      boolean opens = from - stride < earliest;
      if (!runs.duties().get(at(person, from))
          || (!opens && runs.duties().get(at(person, from - stride)))) {
        continue;
      }
      int length = 0;
      int over = 0;
      int next = from;
      for (; next < period.length() && runs.duties().get(at(person, next)); next += stride) {
        length++;
        over += length > rule.most() && next >= 0 ? 1 : 0;
      }
      boolean tooShort = length < rule.least() && !opens && next >= 0 && next < period.length();
      if (over > 0 || tooShort) {
        int last = Math.max(0, next - stride);
        String text =
            "%s has %d %s in a row on %s, %s"
                .formatted(
                    name(person),
                    length,
                    duties.name(runs.duties()),
                    period.name(from, last),
                    wanted(rule, over > 0));
        add(rule, person, span(from, last), over > 0 ? over : -1, text);
      }
    }
  }

  private void successions(Rule rule, List<BitSet> steps, int person) {
    int last = steps.size() - 1;
    List<Integer> starts =
        IntStream.range(Math.max(earliest(person), -last), period.length() - last)
            .filter(
                d ->
                    IntStream.rangeClosed(0, last)
                        .allMatch(i -> steps.get(i).get(at(person, d + i))))
            .boxed()
            .toList();
    BitSet days = new BitSet();
    for (int start : starts) {
      if (rule.most() == 0) {
        String pattern =
            IntStream.rangeClosed(start, start + last)
                .mapToObj(day -> duties.name(at(person, day)))
                .collect(Collectors.joining(" then "));
        String text = name(person) + " has " + pattern + " on " + period.name(start, start + last);
        add(rule, person, span(start, start + last), 1, text);
      }
      days.or(span(start, start + last));
    }
    if (rule.most() != 0) {
      String pattern = steps.stream().map(duties::name).collect(Collectors.joining(" then "));
      String text = name(person) + " has " + pattern + " " + Numbers.count(starts.size(), "time");
      limit(rule, person, days, starts.size(), false, text);
    }
  }

  private void weekends(Rule rule, boolean consecutive, int person) {
    int count = 0;
    BitSet days = new BitSet();
    List<BitSet> weekends = period.weekends();
    for (int w = 0; w <= weekends.size(); w++) {
      BitSet worked = new BitSet();
      if (w < weekends.size()) {
        weekends.get(w).stream()
            .filter(d -> duties.isShift(grid.at(person, d)))
            .forEach(worked::set);
      }
      count += worked.isEmpty() ? 0 : 1;
      days.or(worked);
      if (w == weekends.size() || (consecutive && worked.isEmpty())) {
        String text = name(person) + " works " + Numbers.count(count, "weekend");
        limit(rule, person, days, count, true, text + (consecutive ? " in a row" : ""));
        count = 0;
        days = new BitSet();
      }
    }
  }

  private void limit(Rule rule, int person, BitSet days, double value, boolean whole, String text) {
    if (value > rule.most() + ROUNDING) {
      add(rule, person, days, value - rule.most(), text + ", " + wanted(rule, true));
    } else if (whole && value < rule.least() - ROUNDING) {
      add(rule, person, days, value - rule.least(), text + ", " + wanted(rule, false));
    }
  }

  private static String wanted(Rule rule, boolean over) {
    String side = over ? "more than " : "fewer than ";
    return (rule.least() == rule.most() ? "not " : side)
        + Numbers.readable(over ? rule.most() : rule.least());
  }

  private void add(Rule rule, int person, BitSet days, double excess, String text) {
    found.add(new Breach(rule, person, days, excess, text));
  }

  private String has(int person, int day) {
    int duty = at(person, day);
    String what = duty == duties.free() ? " is free" : " has " + duties.name(duty);
    return name(person) + what + " on " + period.name(day);
  }

  private static BitSet span(int from, int to) {
    BitSet days = new BitSet();
    days.set(Math.max(0, from), to + 1);
    return days;
  }

  private int at(int person, int day) {
    return day < 0 ? ward.people().get(person).before(day) : grid.at(person, day);
  }

  private int earliest(int person) {
    return ward.people().get(person).earliest();
  }

  private String name(int person) {
    return ward.people().get(person).name();
  }
}
