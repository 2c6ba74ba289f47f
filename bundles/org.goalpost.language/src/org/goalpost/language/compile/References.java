package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.goalpost.core.problem.Expression;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.model.core.Comparison;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.domain.Quantity;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for: an iterator, a declaration, a word of the domain, or a member. */
final class References {
  private final Binder binder;
  private final List<MemberSet> namedSets = new ArrayList<>();

  References(Binder binder) {
    this.binder = binder;
  }

  /** Makes a set's members known everywhere. */
  void know(MemberSet set) {
    if (!set.isRange()) {
      namedSets.add(set);
    }
  }

  static boolean isWord(Formula formula) {
    return formula instanceof Reference word && word.getSubscripts().isEmpty();
  }

  /** Whether it is the name of an iterator or a factor. */
  boolean isAtHand(Formula formula, Scope scope) {
    return formula instanceof Reference word
        && isWord(word)
        && (scope.find(word.getName()).isPresent()
            || binder.definitions.meantBy(word).orElse(null) instanceof ScenarioFactor);
  }

  Key member(Reference word) {
    binder.symbols.useMember(word);
    return Key.of(Member.of(word.getName()));
  }

  /** A member or a number. Unless it is an iterator, a word is first looked for in the set. */
  Key key(Formula formula, @Nullable MemberSet set, Scope scope) {
    if (set != null && formula instanceof Reference word && isWord(word)) {
      if (scope.find(word.getName()).isEmpty() && set.contains(Member.of(word.getName()))) {
        return member(word);
      }
    }
    return binder.key(binder.bind(formula, scope), formula);
  }

  /** As {@link #key}, where only a member of the set will do. */
  Key subscript(Formula formula, MemberSet set, Scope scope) {
    if (formula instanceof Reference word
        && isWord(word)
        && scope.find(word.getName()).isEmpty()
        && !binder.definitions.knows(word.getName())
        && !set.contains(Member.of(word.getName()))) {
      binder.faults.report(Fault.notIn(word, Member.of(word.getName()), set));
      return binder.key(Term.BROKEN, word);
    }
    return key(formula, set, scope);
  }

  /** The positions in a set of one member, or of a set of them. */
  Function<Frame, List<Integer>> positions(Term term, Formula part, MemberSet set) {
    if (term instanceof Members members) {
      return frame ->
          members.at(frame).stream()
              .map(member -> Key.of(member).positionIn(set, frame, part))
              .toList();
    }
    Key key = binder.key(term, part);
    return frame -> List.of(key.positionIn(set, frame, part));
  }

  /** One member of a set, or a set of them. */
  Term someOf(Formula formula, MemberSet set, Scope scope) {
    boolean member =
        formula instanceof Reference word
            && isWord(word)
            && (set.contains(Member.of(word.getName()))
                || !binder.definitions.knows(word.getName()));
    return member ? subscript(formula, set, scope) : binder.bind(formula, scope);
  }

  Term value(Reference reference, Scope scope) {
    Optional<Scope.Iterator> iterator = scope.find(reference.getName());
    if (iterator.isPresent()
        && (isWord(reference) || !binder.definitions.knows(reference.getName()))) {
      Optional.ofNullable(iterator.get().declaration())
          .ifPresent(index -> binder.symbols.use(index, reference));
      Subscripts.refuseAny(reference);
      return iterator.get().key();
    }
    try {
      Optional<Meaning> meaning = meaning(reference);
      return meaning.isPresent()
          ? term(meaning.get(), reference, scope)
          : unknown(reference, scope);
    } catch (Fault fault) {
      binder.symbols.useIterators(reference, scope);
      throw fault;
    }
  }

  private Optional<Meaning> meaning(Reference reference) {
    Optional<Declaration> declaration = binder.definitions.meantBy(reference);
    if (declaration.isPresent()) {
      binder.symbols.use(declaration.get(), reference);
      return Optional.of(binder.definitions.require(declaration.get(), reference));
    }
    Optional<Meaning> word = binder.definitions.ofDomain(reference.getName());
    word.ifPresent(found -> binder.symbols.use(found, reference));
    return word;
  }

  private Term unknown(Reference reference, Scope scope) {
    String name = reference.getName();
    Member member = Member.of(name);
    if (isWord(reference)
        && (binder.symbols.isListed(name)
            || namedSets.stream().anyMatch(s -> s.contains(member)))) {
      return member(reference);
    }
    List<String> known = new ArrayList<>(binder.definitions.names());
    known.addAll(scope.names());
    if (isWord(reference) && reference.eContainer() instanceof Comparison) {
      namedSets.forEach(set -> known.addAll(set.labels()));
    }
    String advice =
        binder.calls.knows(name)
            ? "'" + name + "' is a function: write " + name + "(...)."
            : "Declare it with 'set', 'param', 'var' or 'let', or correct the name.";
    throw Fault.misspelt(reference, "unknown name '" + name + "'", known, advice);
  }

  private Term term(Meaning meaning, Reference reference, Scope scope) {
    if (meaning instanceof Meaning.Listed listed) {
      Subscripts.refuseAny(reference);
      return Members.of(listed.set());
    } else if (meaning instanceof Meaning.Factor factor) {
      Subscripts.refuseAny(reference);
      return binder.scenarios.outcomeAtHand(factor.outcomes());
    } else if (meaning instanceof Meaning.Numbers numbers) {
      Shape shape = numbers.shape();
      Subscripts at = Subscripts.ofData(reference, shape.sets(), scope, binder);
      return new Data(
          at.needs() | (numbers.isUncertain() ? Term.SCENARIO : 0),
          frame -> {
            int entry = shape.entry(at.cell(frame));
            if (entry < 0) {
              throw at.missing(frame);
            }
            return numbers.at(entry, frame.scenario);
          });
    } else if (meaning instanceof Meaning.Decisions decisions) {
      Shape shape = decisions.shape();
      Subscripts at = Subscripts.of(reference, shape.sets(), shape.sets().size(), scope, binder);
      return new Amount(
          at.needs() | (decisions.perScenario() ? Term.SCENARIO : 0),
          (sum, factor, frame) -> {
            int entry = shape.entry(at.cell(frame));
            if (entry >= 0) {
              sum.addVariable(decisions.variable(entry, frame.scenario), factor);
            } else if (at.needs() == 0) {
              throw at.missing(frame);
            }
          });
    }
    return derived(((Meaning.Derived) meaning).quantity(), reference, scope);
  }

  /** An entry that does not exist counts as 0, unless the user named that very one. */
  private Amount derived(Quantity quantity, Reference reference, Scope scope) {
    List<MemberSet> sets = quantity.sets().stream().map(MemberSet.class::cast).toList();
    Subscripts at = Subscripts.of(reference, sets, quantity.required(), scope, binder);
    return new Amount(
        at.needs() | (quantity.perScenario() ? Term.SCENARIO : 0),
        (sum, factor, frame) -> {
          int[] positions = at.positions(frame);
          boolean found = false;
          boolean any = at.hasEntries();
          for (boolean more = any; more; more = at.advance(positions)) {
            binder.budget.step(reference);
            Expression entry = quantity.entries().at(positions, frame.scenario);
            if (entry != null) {
              sum.add(entry, factor);
              found = true;
            }
          }
          if (any && !found && at.needs() == 0 && !isWord(reference)) {
            throw at.missing(frame);
          }
        });
  }
}
