package org.goalpost.domain.roster.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Sense;
import org.goalpost.domain.roster.reading.Reading;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.Weighted;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/** Turns each rule into constraints, goals or a part of the penalty. */
public final class Equations {
  private static final double NO_LEAST = Double.NEGATIVE_INFINITY;

  private final Reading reading;
  private final Ward ward;
  private final Decisions decisions;
  private final Patterns patterns;
  private final DomainContext context;
  private final List<Expression> penalties = new ArrayList<>();
  private final Map<String, Integer> goalNames = new HashMap<>();

  public Equations(Reading reading, Decisions decisions, DomainContext context) {
    this.reading = reading;
    this.ward = reading.ward();
    this.decisions = decisions;
    this.patterns = new Patterns(ward, decisions);
    this.context = context;
  }

  public void add(Model model) {
    for (Rule rule : ward.rules()) {
      if (rule.measure() instanceof Rule.Cover cover) {
        cover.days().stream().forEach(day -> cover(rule, cover.duties(), day));
      } else {
        rule.people().stream().forEach(person -> add(rule, person));
      }
    }
    boolean priced = ward.rules().stream().anyMatch(rule -> rule.strength() instanceof Rule.Priced);
    boolean declared =
        model.getStatements().stream()
            .anyMatch(s -> s instanceof ObjectiveDeclaration o && o.getName().equals("penalty"));
    if (priced && !declared) {
      context.addObjective(
          new Objective("penalty", Sense.MINIMIZE, penalty(), context.locate(model)));
    }
  }

  /** The sum of all that the priced rules charge. */
  public Expression penalty() {
    return Expressions.sum(penalties);
  }

  private void cover(Rule rule, BitSet duties, int day) {
    Linear.Builder count = new Linear.Builder();
    rule.people().stream().forEach(person -> decisions.add(count, person, day, duties, 1));
    limit(rule, List.of(ward.period().label(day)), count.build(), rule.least(), rule.most());
  }

  private void add(Rule rule, int person) {
    List<String> who = List.of(ward.people().get(person).name());
    if (rule.measure() instanceof Rule.Total total) {
      totals(rule, total, person);
    } else if (rule.measure() instanceof Rule.Exceptions exceptions) {
      occurrences(rule, who, patterns.exceptions(exceptions, person), 0);
    } else if (rule.measure() instanceof Rule.Successions successions) {
      occurrences(rule, who, patterns.successions(successions.steps(), person), rule.most());
    } else if (rule.measure() instanceof Rule.Runs runs) {
      var tooLong = patterns.longRuns(runs, rule.most(), person);
      var tooShort = patterns.shortRuns(runs, rule.least(), person, rule.isHard());
      if (rule.strength() instanceof Rule.Priced price) {
        penalties.add(
            count(tooLong).times(price.above()).plus(count(tooShort).times(price.below())));
      } else {
        tooLong.addAll(tooShort);
        occurrences(rule, who, tooLong, 0);
      }
    } else if (rule.measure() instanceof Rule.Weekends weekends && weekends.consecutive()) {
      occurrences(rule, who, patterns.longWeekendRuns((int) rule.most(), person), 0);
    } else {
      limit(rule, who, Expressions.sum(decisions.weekends(person)), rule.least(), rule.most());
    }
  }

  private void totals(Rule rule, Rule.Total total, int person) {
    int length = ward.period().length();
    String name = ward.people().get(person).name();
    int window = total.window();
    if (window == 0) {
      limit(
          rule, List.of(name), patterns.total(total, person, 0, length), rule.least(), rule.most());
      return;
    }
    int firstEnd =
        total.weekly() ? window : Math.max(1, ward.people().get(person).earliest() + window);
    int step = total.weekly() ? window : 1;
    for (int end = firstEnd; end < length + step; end += step) {
      int last = Math.min(end, length);
      Linear sum = patterns.total(total, person, end - window, last);
      // A week that the period cuts short may still be made up.
      limit(
          rule,
          List.of(name, ward.period().label(last - 1)),
          sum,
          end > length ? NO_LEAST : rule.least(),
          rule.most());
    }
  }

  private void occurrences(
      Rule rule, List<String> who, List<Patterns.Occurrence> all, double most) {
    if (!rule.isHard() || most != 0) {
      limit(rule, who, count(all), NO_LEAST, most);
      return;
    }
    for (Patterns.Occurrence one : all) {
      limit(rule, List.of(who.get(0), one.place()), one.excess(), NO_LEAST, 0);
    }
  }

  private static Expression count(List<Patterns.Occurrence> all) {
    return Expressions.sum(all.stream().map(Patterns.Occurrence::indicator).toList());
  }

  private void limit(Rule rule, List<String> at, Expression value, double least, double most) {
    if (rule.strength() instanceof Rule.Priced price) {
      if (Double.isFinite(least) && price.below() > 0) {
        penalties.add(excess(value.times(-1).plus(least)).times(price.below()));
      }
      if (Double.isFinite(most) && price.above() > 0) {
        penalties.add(excess(value.plus(-most)).times(price.above()));
      }
    } else if (!rule.isHard()) {
      goals(rule, at, value, least, most);
    } else if (Double.isFinite(least) || Double.isFinite(most)) {
      double offset = value instanceof Linear row ? row.offset() : 0;
      String name = Spelling.indexed(rule.name(), at);
      Expression terms = offset == 0 ? value : value.plus(-offset);
      context.addConstraint(
          new Constraint(name, terms, least - offset, most - offset, rule.location()));
    }
  }

  /** The positive part, which needs no column of its own if the sign is certain. */
  private static Expression excess(Expression amount) {
    if (amount instanceof Linear row && row.size() == 1) {
      double without = Math.max(0, row.offset());
      double with = Math.max(0, row.offset() + row.coefficient(0));
      return Linear.of(row.variable(0)).times(with - without).plus(without);
    }
    return Expressions.positivePart(amount);
  }

  private void goals(Rule rule, List<String> at, Expression value, double least, double most) {
    Weighted terms = Objects.requireNonNull(reading.terms().get(rule));
    boolean both = Double.isFinite(least) && Double.isFinite(most);
    if (least == most) {
      context.addGoal(unique(rule.name(), at), value, Comparator.EQUAL, least, terms);
      return;
    }
    if (Double.isFinite(least)) {
      context.addGoal(
          unique(rule.name() + (both ? " least" : ""), at),
          value,
          Comparator.AT_LEAST,
          least,
          terms);
    }
    if (Double.isFinite(most)) {
      context.addGoal(
          unique(rule.name() + (both ? " most" : ""), at), value, Comparator.AT_MOST, most, terms);
    }
  }

  private String unique(String stem, List<String> at) {
    int copy = goalNames.merge(Spelling.indexed(stem, at), 1, Integer::sum);
    return Spelling.indexed(copy == 1 ? stem : stem + " (" + copy + ")", at);
  }
}
