package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.model.core.Index;
import org.jspecify.annotations.Nullable;

/**
 * The iterators that a formula can name.
 *
 * @param iterators by slot, outermost first
 * @param atHand the members that a list without {@code by}, or a param without subscripts, runs
 *     over: those of the statement's own indices, and none inside a sum
 * @param repeats how often the formula is evaluated, as far as is certain
 * @param fallback the value of the entries that a list leaves out
 */
record Scope(List<Iterator> iterators, List<Key> atHand, double repeats, @Nullable Data fallback) {
  static final Scope EMPTY = new Scope(List.of(), List.of(), 1, null);

  /**
   * A name for the member at hand.
   *
   * @param name null for an index that only names a set
   * @param declaration null for one that a domain provides
   */
  record Iterator(@Nullable String name, Key key, @Nullable Index declaration) {}

  Optional<Iterator> find(@Nullable String name) {
    for (int i = iterators.size() - 1; i >= 0 && name != null; i--) {
      if (name.equals(iterators.get(i).name())) {
        return Optional.of(iterators.get(i));
      }
    }
    return Optional.empty();
  }

  List<String> names() {
    return iterators.stream().map(Iterator::name).filter(Objects::nonNull).toList();
  }

  /** Opens the next slot. */
  Scope with(@Nullable String name, @Nullable MemberSet set, @Nullable Index declaration) {
    List<Iterator> more = new ArrayList<>(iterators);
    more.add(new Iterator(name, Key.ofSlot(iterators.size(), set), declaration));
    return new Scope(more, List.of(), repeats * (set == null ? 1 : set.size()), null);
  }

  /** Puts every iterator at hand. */
  Scope allAtHand() {
    return withAtHand(iterators.stream().map(Iterator::key).toList());
  }

  Scope withAtHand(List<Key> keys) {
    return new Scope(iterators, keys, repeats, fallback);
  }

  Scope withFallback(@Nullable Data value) {
    return new Scope(iterators, atHand, repeats, value);
  }

  /** For what a filter guards, of which no one knows how often it is reached. */
  Scope filtered() {
    return new Scope(iterators, atHand, 1, fallback);
  }
}
