package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.text.Numbers;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Entry;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Reference;

/** A list holds one value for each member of an axis, and stands for that of the member at hand. */
final class Lists {
  private final Binder binder;

  Lists(Binder binder) {
    this.binder = binder;
  }

  Data bind(ListLiteral list, Scope scope) {
    List<Key> axes = new ArrayList<>();
    for (Reference word : list.getAxes()) {
      Key axis = axis(word, scope);
      if (axes.stream().anyMatch(other -> same(axis, other))) {
        throw new Fault(word, "the list runs over '" + word.getName() + "' twice", "");
      }
      axes.add(axis);
    }
    List<Key> named = List.copyOf(axes);
    scope.atHand().stream()
        .filter(key -> named.stream().noneMatch(other -> same(key, other)))
        .forEach(axes::add);
    if (axes.isEmpty()) {
      throw new Fault(
          list,
          "nothing says what this list runs over",
          "Declare an index for each level of the list, or name a scenario factor after it:"
              + " [...] by economy.");
    }
    Key axis = axes.get(0);
    MemberSet set = axis.home();
    if (set == null) {
      throw binder.faults.hasErrors()
          ? Fault.REPORTED
          : new Fault(list, "a list cannot run over a set that depends on another index", "");
    }
    Data[] items = items(list, set, scope.withAtHand(axes.subList(1, axes.size())));
    long needs = axis.needs();
    for (Data item : items) {
      needs |= item == null ? 0 : item.needs();
    }
    Data fallback = scope.fallback();
    return new Data(
        needs | (fallback == null ? 0 : fallback.needs()),
        frame -> {
          int position = axis.positionIn(set, frame, list);
          Data item = items[position] == null ? fallback : items[position];
          if (item == null) {
            throw new Fault(
                list,
                "the list has no value for '" + set.get(position).label() + "'",
                "Add one. A param can give the others a value with 'default 0' at its end.");
          }
          return item.at(frame);
        });
  }

  private static boolean same(Key a, Key b) {
    return a.slot() == b.slot() && a.home() == b.home();
  }

  /** The word after 'by' names an iterator, a factor, or the set of one iterator. */
  private Key axis(Reference word, Scope scope) {

    if (scope.find(word.getName()).isEmpty() && !binder.definitions.knows(word.getName())) {
      List<String> known = new ArrayList<>(binder.definitions.names());
      known.addAll(scope.names());
      throw Fault.misspelt(
          word,
          "unknown scenario factor '" + word.getName() + "'",
          known,
          "Declare it: scenarios " + Spelling.name(word.getName()) + " { good 0.6, bad 0.4 }.");
    }
    Term term = binder.bind(word, scope);
    if (term instanceof Key key && key.needs() != 0) {
      return key;
    }
    List<Key> over =
        scope.iterators().stream()
            .map(Scope.Iterator::key)
            .filter(key -> term instanceof Members set && set.fixed() == key.home())
            .toList();
    if (over.size() == 1) {
      return over.get(0);
    }
    throw term == Term.BROKEN
        ? Fault.REPORTED
        : new Fault(
            word,
            "a list cannot run over '" + word.getName() + "' here",
            "After 'by', name a scenario factor or an index of this statement.");
  }

  /** By position in the set; null where the list has none. */
  private Data[] items(ListLiteral list, MemberSet set, Scope inner) {
    List<Formula> written = list.getItems();
    boolean keyed = written.isEmpty() || written.get(0) instanceof Entry;
    if (!keyed && written.size() != set.size()) {
      throw new Fault(
          list,
          "the list has "
              + Numbers.count(written.size(), "value")
              + ", but "
              + set.name()
              + " has "
              + Numbers.count(set.size(), "member"),
          set.size() == 1
              ? "To vary a value by scenario, name the factor after the list: [...] by economy."
              : "Give one for each of " + set + ", or name them: [member: value, ...].");
    }
    Data[] items = new Data[set.size()];
    for (int i = 0; i < written.size(); i++) {
      Formula item = written.get(i);
      if (item instanceof Entry != keyed) {
        throw new Fault(
            item, "only some values of the list name their member", "Name all of them, or none.");
      }
      int position = i;
      if (item instanceof Entry entry) {
        Key key = binder.references.subscript(entry.getKey(), set, Scope.EMPTY);
        position = key.positionIn(set, new Frame(), entry.getKey());
        if (items[position] != null) {
          throw new Fault(
              entry.getKey(), "'" + set.get(position).label() + "' is listed twice", "");
        }
        item = entry.getValue();
      }
      items[position] = binder.data(item, inner);
    }
    return items;
  }
}
