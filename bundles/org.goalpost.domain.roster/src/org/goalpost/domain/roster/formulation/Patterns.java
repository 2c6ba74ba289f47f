package org.goalpost.domain.roster.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/** What can occur in one person's days, as linear expressions. */
final class Patterns {
  /**
   * One place where something unwanted can occur.
   *
   * @param excess 1 if it does, and else 0 or less
   * @param exact whether the excess is never below 0
   */
  record Occurrence(String place, Linear excess, boolean exact) {
    Expression indicator() {
      return exact ? excess : Expressions.positivePart(excess);
    }
  }

  private final Ward ward;
  private final Decisions decisions;
  private final int length;

  Patterns(Ward ward, Decisions decisions) {
    this.ward = ward;
    this.decisions = decisions;
    length = ward.period().length();
  }

  /** The sum from one day up to another, which is left out. */
  Linear total(Rule.Total total, int person, int from, int end) {
    Map<Double, BitSet> alike = new LinkedHashMap<>();
    for (int k = 0; k < total.worth().size(); k++) {
      if (total.worth().get(k) != 0) {
        alike.computeIfAbsent(total.worth().get(k), unused -> new BitSet()).set(k);
      }
    }
    Linear.Builder sum = new Linear.Builder();
    for (int d = from; d < end; d++) {
      int day = d;
      if (day < 0 || total.days().get(day)) {
        alike.forEach((worth, duties) -> decisions.add(sum, person, day, duties, worth));
      }
    }
    return sum.build();
  }

  List<Occurrence> exceptions(Rule.Exceptions rule, int person) {
    BitSet unwanted = ward.duties().others(rule.allowed());
    List<Occurrence> all = new ArrayList<>();
    rule.days().stream().forEach(d -> add(all, d, "", decisions.has(person, d, unwanted), true));
    return all;
  }

  List<Occurrence> successions(List<BitSet> steps, int person) {
    List<Occurrence> all = new ArrayList<>();
    Linear.Builder sum = new Linear.Builder();
    int last = steps.size() - 1;
    for (int end = Math.max(0, earliest(person) + last); end < length; end++) {
      for (int i = 0; i <= last; i++) {
        decisions.add(sum, person, end - last + i, steps.get(i), 1);
      }
      add(all, end, "", sum.addConstant(-last).build(), false);
    }
    return all;
  }

  /** Each day that makes a run longer than allowed. */
  List<Occurrence> longRuns(Rule.Runs runs, double most, int person) {
    List<Occurrence> all = new ArrayList<>();
    Linear.Builder sum = new Linear.Builder();
    for (int end = 0; end < length; end++) {
      if (end - most * runs.stride() >= earliest(person)) {
        for (int i = 0; i <= most; i++) {
          decisions.add(sum, person, end - i * runs.stride(), runs.duties(), 1);
        }
        add(all, end, "", sum.addConstant(-most).build(), false);
      }
    }
    return all;
  }

  /**
   * Each run that is too short. If none is allowed, the rows need not count them, and are tighter:
   * a run that starts on one day still goes on some days later.
   */
  List<Occurrence> shortRuns(Rule.Runs runs, double least, int person, boolean hard) {
    List<Occurrence> all = new ArrayList<>();
    Linear.Builder sum = new Linear.Builder();
    int stride = runs.stride();
    for (int start = earliest(person) + stride; start < length; start++) {
      for (int days = 1; days < least && start + days * stride < length; days++) {
        int after = start + days * stride;
        if (after >= 0) {
          decisions.add(sum, person, start - stride, runs.duties(), -1);
          decisions.add(sum, person, after, runs.duties(), -1);
          int spelt = hard && start >= 0 ? 1 : days;
          for (int i = 0; i < spelt; i++) {
            decisions.add(sum, person, start + i * stride, runs.duties(), 1);
          }
          add(all, after, " after " + days, sum.addConstant(1 - spelt).build(), false);
        }
      }
    }
    return all;
  }

  List<Occurrence> longWeekendRuns(int most, int person) {
    List<Linear> worked = decisions.weekends(person);
    List<BitSet> weekends = ward.period().weekends();
    List<Occurrence> all = new ArrayList<>();
    Linear.Builder sum = new Linear.Builder();
    for (int w = most; w < worked.size(); w++) {
      worked.subList(w - most, w + 1).forEach(one -> sum.add(one, 1));
      add(all, weekends.get(w).nextSetBit(0), "", sum.addConstant(-most).build(), false);
    }
    return all;
  }

  /** Leaves out what cannot occur. */
  private void add(List<Occurrence> all, int day, String more, Linear excess, boolean exact) {
    double largest = excess.offset();
    for (int t = 0; t < excess.size(); t++) {
      largest += Math.max(0, excess.coefficient(t));
    }
    if (largest > 0) {
      all.add(new Occurrence(ward.period().label(day) + more, excess, exact));
    }
  }

  private int earliest(int person) {
    return ward.people().get(person).earliest();
  }
}
