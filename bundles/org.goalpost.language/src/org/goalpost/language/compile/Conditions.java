package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.compile.Term.Test;
import org.goalpost.model.core.Chain;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Comparison;
import org.goalpost.model.core.Conjunction;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Membership;

/** What is true or false before solving: comparisons, membership, 'and' and 'or'. */
final class Conditions {
  /** So that 0.1 + 0.2 == 0.3, while whole numbers up to 1e14 stay apart. */
  private static final double ROUNDING = 2e-15;

  private final Binder binder;

  Conditions(Binder binder) {
    this.binder = binder;
  }

  Test bind(Formula formula, Scope scope) {
    if (formula instanceof Comparison comparison) {
      List<Test> pairs = new ArrayList<>();
      for (int i = 1; i < comparison.getOperands().size(); i++) {
        pairs.add(compare(comparison, i, scope));
      }
      return chain(pairs, true);
    } else if (formula instanceof Membership membership) {
      Members set = binder.members(membership.getSet(), scope);
      Key key = binder.references.key(membership.getMember(), set.fixed(), scope);
      boolean wanted = !membership.isNegated();
      return new Test(
          key.needs() | set.needs(), frame -> set.at(frame).contains(key.at(frame)) == wanted);
    } else if (formula instanceof Chain chain) {
      return chain(
          chain.getOperands().stream().map(operand -> binder.test(operand, scope)).toList(),
          chain instanceof Conjunction);
    }
    throw new Fault(formula, "'member: value' belongs in a list", "");
  }

  /** Stops at the first test that settles it, so that an earlier one can guard a later one. */
  private static Test chain(List<Test> tests, boolean all) {
    return tests.size() == 1
        ? tests.get(0)
        : new Test(
            Term.needs(tests),
            frame -> {
              for (Test test : tests) {
                if (test.at(frame) != all) {
                  return !all;
                }
              }
              return all;
            });
  }

  private Test compare(Comparison comparison, int position, Scope scope) {
    Formula first = comparison.getOperands().get(position - 1);
    Formula second = comparison.getOperands().get(position);
    Comparator relation = comparison.getOperators().get(position - 1);
    // A bare word means a member of the other side's set, so that side is bound first.
    boolean swap =
        !binder.references.isAtHand(first, scope) && binder.references.isAtHand(second, scope);
    Key lead = binder.references.key(swap ? second : first, null, scope);
    Key other = binder.references.key(swap ? first : second, lead.home(), scope);
    Key left = swap ? other : lead;
    Key right = swap ? lead : other;
    boolean ordered = relation != Comparator.EQUAL && relation != Comparator.DIFFERENT;
    return new Test(
        left.needs() | right.needs(),
        frame -> {
          Member a = left.at(frame);
          Member b = right.at(frame);
          if (a.isNumber() && b.isNumber()) {
            return holds(relation, order(a.number(), b.number()));
          } else if (!ordered) {
            return holds(relation, a.equals(b) ? 0 : 1);
          }
          MemberSet home = lead.slot() >= 0 ? frame.sets[lead.slot()] : lead.home();
          if (home == null || !home.contains(a) || !home.contains(b)) {
            throw new Fault(
                comparison,
                "'" + a.label() + "' and '" + b.label() + "' have no order",
                "Names are ordered only within one set. Compare position(member, set) instead.");
          }
          return holds(relation, home.positionOf(a) - home.positionOf(b));
        });
  }

  static int order(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b))
        ? 0
        : Double.compare(a, b);
  }

  private static boolean holds(Comparator relation, int order) {
    return switch (relation) {
      case AT_MOST -> order <= 0;
      case AT_LEAST -> order >= 0;
      case EQUAL -> order == 0;
      case DIFFERENT -> order != 0;
      case LESS -> order < 0;
      case GREATER -> order > 0;
    };
  }
}
