package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.source.Limit;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.NumberLiteral;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.Range;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.SetLiteral;
import org.goalpost.model.core.Sum;
import org.goalpost.model.core.SumOperator;

/** Sets that are listed, built by a loop, given as a range, or made of other sets. */
final class SetFormulas {
  private final Binder binder;

  SetFormulas(Binder binder) {
    this.binder = binder;
  }

  Members range(Range range, Scope scope) {
    Data first = binder.data(range.getFirst(), scope);
    Data last = binder.data(range.getLast(), scope);
    String name = binder.faults.quote(range);
    return Members.of(
        first.needs() | last.needs(),
        frame -> {
          double from = whole(first.at(frame), range.getFirst());
          double size = Math.max(0, whole(last.at(frame), range.getLast()) - from + 1);
          binder.budget.check(Limit.MEMBERS, size, range);
          return MemberSet.range(name, from, (int) size);
        });
  }

  private static double whole(double value, Formula part) {
    double nearest = Math.rint(value);
    if (Conditions.order(value, nearest) != 0 || Math.abs(value) >= 1e15) {
      throw new Fault(
          part,
          "a range runs between whole numbers of up to 15 digits, not " + Spelling.number(value),
          "floor(...) and ceil(...) round a number.");
    }
    return nearest;
  }

  Members literal(SetLiteral literal, Scope scope) {
    Loop loop = new Loop(literal, scope, binder);
    List<Term> items = new ArrayList<>();
    boolean words = literal.getMembers().stream().allMatch(References::isWord);
    for (Formula item : literal.getMembers()) {
      items.add(item(item, words, loop.scope()));
    }
    String name = binder.faults.quote(literal);
    // Formulas may happen to agree, but a word or number that is typed twice is a slip.
    boolean listed =
        literal.getIndices().isEmpty()
            && literal.getMembers().stream()
                .allMatch(
                    item ->
                        item instanceof NumberLiteral
                            || (item instanceof Reference word
                                && References.isWord(word)
                                && isMember(word, words, scope)));
    return Members.of(
        loop.needs(Term.needs(items)),
        frame -> {
          Set<Member> members = new LinkedHashSet<>();
          loop.run(
              frame,
              () -> {
                for (int i = 0; i < items.size(); i++) {
                  add(items.get(i), frame, members, literal.getMembers().get(i), listed);
                }
              });
          return MemberSet.of(name, members);
        });
  }

  /**
   * A word in braces is a member, unless it is an iterator. A param of one number counts as that
   * number among other numbers, or if no declared set lists the word.
   */
  private boolean isMember(Reference word, boolean amongWords, Scope scope) {
    boolean number =
        binder.definitions.meantBy(word).orElse(null) instanceof ParamDeclaration param
            && param.getIndices().isEmpty()
            && !(amongWords && binder.symbols.isListed(word.getName()));
    return !number && scope.find(word.getName()).isEmpty();
  }

  private Term item(Formula item, boolean amongWords, Scope scope) {
    if (item instanceof Reference word
        && References.isWord(word)
        && isMember(word, amongWords, scope)) {
      return binder.references.member(word);
    }
    Term term = binder.bind(item, scope);
    return term instanceof Members ? term : binder.key(term, item);
  }

  private void add(Term item, Frame frame, Set<Member> members, Formula part, boolean listed) {
    List<Member> found =
        item instanceof Key key
            ? List.of(key.at(frame))
            : ((Members) item).at(frame).stream().toList();
    for (Member member : found) {
      binder.budget.step(part);
      if (!members.add(member) && listed) {
        throw new Fault(part, "'" + member.label() + "' is listed twice", "Remove one of the two.");
      }
    }
    binder.budget.check(Limit.MEMBERS, members.size(), part);
  }

  /** Union and difference, from left to right. */
  Members combined(Sum sum, List<Term> terms) {
    List<Members> sets = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      sets.add(binder.members(terms.get(i), sum.getOperands().get(i)));
    }
    String name = binder.faults.quote(sum);
    return Members.of(
        Term.needs(sets),
        frame -> {
          Set<Member> members = new LinkedHashSet<>();
          for (int i = 0; i < sets.size(); i++) {
            MemberSet set = sets.get(i).at(frame);
            binder.budget.spend(Limit.STEPS, set.size(), sum);
            boolean less = i > 0 && sum.getOperators().get(i - 1) == SumOperator.MINUS;
            set.stream().forEach(less ? members::remove : members::add);
            binder.budget.check(Limit.MEMBERS, members.size(), sum);
          }
          return MemberSet.of(name, members);
        });
  }
}
