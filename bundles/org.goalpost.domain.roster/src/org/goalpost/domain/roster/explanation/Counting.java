package org.goalpost.domain.roster.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.text.Numbers;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/** Reasons for an impossible roster that anyone can check by adding up. */
final class Counting {
  private static final int MOST_REASONS = 5;

  private final Ward ward;
  private final Duties duties;
  private final List<Rule> hard;
  private final int people;
  private final int days;

  /** By day and duty: how many people the cover asks for, and admits. */
  private final double[][] least;

  private final double[][] most;

  /** By person and day: the duties that no rule bars. */
  private final BitSet[][] open;

  private final List<String> reasons = new ArrayList<>();

  private Counting(Ward ward) {
    this.ward = ward;
    duties = ward.duties();
    hard = ward.rules().stream().filter(Rule::isHard).toList();
    people = ward.people().size();
    days = ward.period().length();
    least = new double[days][duties.count()];
    most = new double[days][duties.count()];
    open = new BitSet[people][days];
    for (int d = 0; d < days; d++) {
      Arrays.fill(most[d], people);
      for (int p = 0; p < people; p++) {
        open[p][d] = duties.others(new BitSet());
      }
    }
    hard.forEach(this::note);
    IntStream.range(0, days).forEach(this::deriveRest);
  }

  /** Sentences, each of which alone shows that there is no roster. */
  static List<String> reasons(Ward ward) {
    Counting counting = new Counting(ward);
    Duties duties = ward.duties();
    counting.hard.forEach(counting::checkCover);
    IntStream.range(0, counting.days).forEach(counting::checkDay);
    duties.work().stream()
        .forEach(s -> counting.checkTotal(Duties.only(s), duties.name(s) + " shifts"));
    if (duties.shifts().size() > 1) {
      counting.checkTotal(duties.work(), "shifts");
    }
    BitSet off = Duties.only(duties.free());
    off.set(duties.leave());
    counting.checkTotal(off, "days off");
    return counting.reasons.stream().distinct().limit(MOST_REASONS).toList();
  }

  private void note(Rule rule) {
    if (rule.measure() instanceof Rule.Exceptions only) {
      rule.people().stream()
          .forEach(p -> only.days().stream().forEach(d -> open[p][d].and(only.allowed())));
    } else if (rule.measure() instanceof Rule.Cover cover && cover.duties().cardinality() == 1) {
      int duty = cover.duties().nextSetBit(0);
      for (int d : cover.days().stream().toArray()) {
        least[d][duty] = Math.max(least[d][duty], rule.least());
        most[d][duty] = Math.min(most[d][duty], rule.most() + people - rule.people().cardinality());
      }
    }
  }

  /** Those at rest are those who worked the shifts that it follows. */
  private void deriveRest(int day) {
    double low = 0;
    double high = 0;
    for (int s = 0; s < duties.shifts().size(); s++) {
      for (int d = day - duties.shifts().get(s).restDays(); d < day; d++) {
        low += d < 0 ? 0 : least[d][s];
        high += d < 0 ? people : most[d][s];
      }
    }
    least[day][duties.rest()] = Math.max(least[day][duties.rest()], low);
    most[day][duties.rest()] = Math.min(most[day][duties.rest()], high);
  }

  private void checkCover(Rule rule) {
    if (rule.measure() instanceof Rule.Cover cover) {
      for (int d : cover.days().stream().toArray()) {
        long able =
            rule.people().stream().filter(p -> open[p][d].intersects(cover.duties())).count();
        if (able < rule.least()) {
          reasons.add(
              "On %s the %s has only %d to choose from."
                  .formatted(ward.period().name(d), rule.name(), able));
        }
      }
    }
  }

  private void checkDay(int day) {
    BitSet busy = duties.work();
    busy.set(duties.rest(), least[day][duties.rest()] > 0);
    double needed = sum(least[day], busy);
    long present = IntStream.range(0, people).filter(p -> open[p][day].intersects(busy)).count();
    if (needed > present) {
      reasons.add(
          "On %s the cover needs %s people%s, but there are only %d."
              .formatted(
                  ward.period().name(day),
                  Numbers.readable(needed),
                  busy.get(duties.rest()) ? ", with those at rest" : "",
                  present));
    }
  }

  private void checkTotal(BitSet some, String noun) {
    BitSet others = duties.others(some);
    double low = 0;
    double high = 0;
    for (int d = 0; d < days; d++) {
      low += Math.max(sum(least[d], some), people - sum(most[d], others));
      high += Math.max(0, Math.min(sum(most[d], some), people - sum(least[d], others)));
    }
    double allowed = allowed(some);
    double parts = some.stream().mapToDouble(k -> allowed(Duties.only(k))).sum();
    double owed = Math.max(owed(some), some.stream().mapToDouble(k -> owed(Duties.only(k))).sum());
    String verb = some.get(duties.free()) ? "leaves" : "needs";
    if (low > Math.min(allowed, parts)) {
      String detail =
          parts < allowed
              ? some.stream()
                  .mapToObj(k -> Numbers.readable(allowed(Duties.only(k))) + " " + duties.name(k))
                  .collect(Collectors.joining(" and ", ": ", ""))
              : "";
      reasons.add(
          "The cover %s %s%s %s, but the rules allow only %s%s."
              .formatted(
                  verb,
                  low < high ? "at least " : "",
                  Numbers.readable(low),
                  noun,
                  Numbers.readable(Math.min(allowed, parts)),
                  detail));
    } else if (high < owed) {
      reasons.add(
          "The rules ask for %s %s, but the cover has room for only %s."
              .formatted(Numbers.readable(owed), noun, Numbers.readable(high)));
    }
  }

  /** The most days with these duties that all people together may have. */
  private double allowed(BitSet some) {
    double all = 0;
    for (int p = 0; p < people; p++) {
      BitSet[] row = open[p];
      double possible =
          (double) IntStream.range(0, days).filter(d -> row[d].intersects(some)).count();
      all += totals(p, some).stream().mapToDouble(Rule::most).reduce(possible, Math::min);
    }
    return all;
  }

  private double owed(BitSet some) {
    return IntStream.range(0, people)
        .mapToDouble(p -> totals(p, some).stream().mapToDouble(Rule::least).reduce(0, Math::max))
        .sum();
  }

  /** The rules that count just these duties, over the whole period. */
  private List<Rule> totals(int person, BitSet some) {
    return hard.stream()
        .filter(
            rule ->
                rule.people().get(person)
                    && rule.measure() instanceof Rule.Total total
                    && total.window() == 0
                    && total.days().cardinality() == days
                    && IntStream.range(0, duties.count())
                        .allMatch(k -> total.worth().get(k) == (some.get(k) ? 1 : 0)))
        .toList();
  }

  private static double sum(double[] byDuty, BitSet some) {
    return some.stream().mapToDouble(k -> byDuty[k]).sum();
  }
}
