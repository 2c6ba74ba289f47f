package org.goalpost.domain.roster.reading;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Values;
import org.goalpost.model.roster.Quota;
import org.jspecify.annotations.Nullable;

/** The least and the most of something; either may be infinite. */
record Limits(double least, double most) {
  /** A quota's limits, each with those of some people or days for which it holds. */
  static Map<Limits, BitSet> of(
      Quota quota, BitSet members, String member, IndexSet set, DomainContext context) {
    boolean exact = quota.getExactly() != null;
    double ceiling = quota.isNever() ? 0 : Double.POSITIVE_INFINITY;
    Values least =
        values(exact ? quota.getExactly() : quota.getLeast(), Rules.NO_LEAST, member, set, context);
    Values most = exact ? least : values(quota.getMost(), ceiling, member, set, context);
    Map<Limits, BitSet> groups = new LinkedHashMap<>();
    for (int m : members.stream().toArray()) {
      var limits = new Limits(least.at(m, 0), most.at(m, 0));
      if (limits.least > limits.most) {
        context.error(quota, "the least is more than the most", "Write the smaller number first.");
      }
      groups.computeIfAbsent(limits, unused -> new BitSet()).set(m);
    }
    return groups;
  }

  private static Values values(
      @Nullable Formula formula,
      double absent,
      String member,
      IndexSet set,
      DomainContext context) {
    return formula == null ? Values.constant(absent) : context.evaluate(formula, member, set);
  }

  boolean areWhole() {
    return least == Math.rint(least) && most == Math.rint(most) && most >= 0;
  }

  /** As a rule says it. */
  String words() {
    if (least == most) {
      return "exactly " + Spelling.number(least);
    } else if (Double.isInfinite(least)) {
      return most == 0 ? "never" : "at most " + Spelling.number(most);
    }
    return Double.isInfinite(most)
        ? "at least " + Spelling.number(least)
        : Spelling.number(least) + " to " + Spelling.number(most);
  }
}
