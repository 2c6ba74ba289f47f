package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.text.Numbers;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Reference;

/** The subscripts of one reference. They fix the first sets of what it names. */
final class Subscripts {
  private final Reference reference;
  private final MemberSet[] sets;
  private final Key[] keys;
  private final EObject[] parts;
  private final long needs;

  private Subscripts(Reference reference, List<MemberSet> sets, List<Key> keys) {
    this.reference = reference;
    this.sets = sets.toArray(MemberSet[]::new);
    this.keys = keys.toArray(Key[]::new);
    needs = Term.needs(keys);
    parts = new EObject[keys.size()];
    List<Formula> written = reference.getSubscripts();
    Arrays.setAll(parts, i -> written.isEmpty() ? reference : written.get(i));
  }

  static void refuseAny(Reference reference) {
    if (!reference.getSubscripts().isEmpty()) {
      throw new Fault(
          reference, "'" + reference.getName() + "' takes no subscripts", "Remove the brackets.");
    }
  }

  static Subscripts of(
      Reference reference, List<MemberSet> sets, int required, Scope scope, Binder binder) {
    List<Formula> written = reference.getSubscripts();
    if (sets.isEmpty()) {
      refuseAny(reference);
    } else if (written.size() < required || written.size() > sets.size()) {
      String name = reference.getName();
      String least = required < sets.size() ? required + " to " : "";
      throw new Fault(
          reference,
          "'"
              + name
              + "' takes "
              + least
              + Numbers.count(sets.size(), "subscript")
              + ", not "
              + written.size(),
          "Write "
              + Symbols.signature(name, sets)
              + ", with one member of each set."
              + (written.isEmpty() ? " sum(... for ... in ...) adds up the entries." : ""));
    }
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      keys.add(binder.references.subscript(written.get(i), sets.get(i), scope));
    }
    return new Subscripts(reference, sets, keys);
  }

  /** A param without subscripts takes the members at hand, if they leave no doubt. */
  static Subscripts ofData(Reference reference, List<MemberSet> sets, Scope scope, Binder binder) {
    if (reference.getSubscripts().isEmpty()) {
      List<Key> unused = new ArrayList<>(scope.atHand());
      List<Key> keys = new ArrayList<>();
      for (MemberSet set : sets) {
        Optional<Key> key =
            unused.stream()
                .filter(k -> k.home() == set)
                .findFirst()
                .or(() -> unused.stream().filter(k -> fits(k, set)).findFirst());
        key.ifPresent(unused::remove);
        key.or(() -> binder.scenarios.factor(set).map(binder.scenarios::outcomeAtHand))
            .ifPresent(keys::add);
      }
      boolean doubt = unused.stream().anyMatch(k -> keys.stream().anyMatch(rival(k, sets)));
      if (keys.size() == sets.size() && !doubt) {
        return new Subscripts(reference, sets, keys);
      }
    }
    return of(reference, sets, sets.size(), scope, binder);
  }

  /** Whether an unused member could as well have stood where a chosen one does. */
  private static Predicate<Key> rival(Key unused, List<MemberSet> sets) {
    return chosen ->
        chosen.home() == unused.home()
            || (!sets.contains(chosen.home())
                && sets.stream().anyMatch(set -> fits(chosen, set) && fits(unused, set)));
  }

  private static boolean fits(Key key, MemberSet set) {
    return key.home() != null && set.containsAll(key.home());
  }

  long needs() {
    return needs;
  }

  /** The number of the cell in the full grid of the sets, the last running fastest. */
  long cell(Frame frame) {
    long cell = 0;
    for (int i = 0; i < keys.length; i++) {
      cell = cell * sets[i].size() + keys[i].positionIn(sets[i], frame, parts[i]);
    }
    return cell;
  }

  /** One position in each set; the first in those that no subscript fixes. */
  int[] positions(Frame frame) {
    int[] positions = new int[sets.length];
    for (int i = 0; i < keys.length; i++) {
      positions[i] = keys[i].positionIn(sets[i], frame, parts[i]);
    }
    return positions;
  }

  boolean hasEntries() {
    for (MemberSet set : sets) {
      if (set.size() == 0) {
        return false;
      }
    }
    return true;
  }

  /** Moves on through the sets that no subscript fixes; false after the last combination. */
  boolean advance(int[] positions) {
    for (int i = sets.length - 1; i >= keys.length; i--) {
      if (++positions[i] < sets[i].size()) {
        return true;
      }
      positions[i] = 0;
    }
    return false;
  }

  Fault missing(Frame frame) {
    List<String> labels = Arrays.stream(keys).map(key -> key.at(frame).label()).toList();
    return new Fault(
        reference,
        "there is no " + Spelling.indexed(reference.getName(), labels),
        "The model has no '" + reference.getName() + "' for these members.");
  }
}
