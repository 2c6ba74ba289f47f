package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.SourceLocation;
import org.goalpost.model.core.Side;
import org.goalpost.model.core.SidedValue;
import org.goalpost.model.core.Weighted;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.roster.Demand;
import org.goalpost.model.roster.Wish;
import org.goalpost.roster.Rule;

/** Collects the rules, each as strong as its statement makes it. */
final class Rules {
  static final double NO_LEAST = Double.NEGATIVE_INFINITY;

  private final DomainContext context;
  private final Staff staff;
  private final List<Rule> all = new ArrayList<>();
  private final IdentityHashMap<Rule, Weighted> terms = new IdentityHashMap<>();

  Rules(DomainContext context, Staff staff) {
    this.context = context;
    this.staff = staff;
  }

  List<Rule> all() {
    return List.copyOf(all);
  }

  Map<Rule, Weighted> terms() {
    return terms;
  }

  /** Adds a hard rule that something never happens. */
  void forbid(String name, SourceLocation location, BitSet people, Rule.Measure measure) {
    all.add(new Rule(name, location, new Rule.Hard(), people, measure, NO_LEAST, 0));
  }

  /** Adds a hard rule for everybody. */
  void limit(String name, SourceLocation location, Rule.Measure measure, double most) {
    all.add(new Rule(name, location, new Rule.Hard(), staff.everybody(), measure, NO_LEAST, most));
  }

  void add(
      Demand source, String name, BitSet people, Rule.Measure measure, double least, double most) {
    Rule.Strength strength = strength(source, Double.isFinite(least), Double.isFinite(most));
    var rule = new Rule(name, context.locate(source), strength, people, measure, least, most);
    all.add(rule);
    if (strength instanceof Rule.Wanted) {
      terms.put(rule, source);
    }
  }

  private Rule.Strength strength(Demand source, boolean hasLeast, boolean hasMost) {
    boolean goal =
        !source.getWeights().isEmpty()
            || !source.getTolerances().isEmpty()
            || source.getPriority() != null;
    if (source.getPenalties().isEmpty()) {
      return goal || source instanceof Wish ? new Rule.Wanted() : new Rule.Hard();
    }
    if (goal) {
      context.error(
          source,
          "a rule is either a goal or has a penalty",
          "Remove 'penalty', or the weight, priority and tolerance.");
    }
    double below = Double.NaN;
    double above = Double.NaN;
    for (SidedValue price : source.getPenalties()) {
      double value = context.number(price.getValue()).orElse(0);
      boolean low = price.getSide() != Side.ABOVE;
      boolean high = price.getSide() != Side.BELOW;
      if (value < 0) {
        context.error(price, "the penalty is negative", "Give 0 or more.");
      } else if ((low && !Double.isNaN(below)) || (high && !Double.isNaN(above))) {
        context.error(
            price,
            "the penalty is given twice",
            "Give one, or one for each side: penalty 100 below, 1 above.");
      } else if ((!high && !hasLeast) || (!low && !hasMost)) {
        context.error(
            price,
            "being " + price.getSide() + " does not miss this rule",
            "Remove '" + price.getSide() + "'.");
      }
      below = low ? value : below;
      above = high ? value : above;
    }
    return new Rule.Priced(Double.isNaN(below) ? 1 : below, Double.isNaN(above) ? 1 : above);
  }
}
