package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.goalpost.core.problem.Expression;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.domain.Quantity;
import org.jspecify.annotations.Nullable;

/** The entries of a param, variable or let, numbered in the order of its indices. */
final class Shape {
  private final List<MemberSet> sets;
  private final int size;

  /** The cell of each entry in the full grid of the sets; null if every cell is an entry. */
  private final long @Nullable [] cells;

  private final Map<Long, Integer> entries = new HashMap<>();

  private Shape(List<MemberSet> sets, int size, long @Nullable [] cells) {
    this.sets = sets;
    this.size = size;
    this.cells = cells;
    for (int entry = 0; cells != null && entry < size; entry++) {
      entries.put(cells[entry], entry);
    }
  }

  /** Refuses a declaration whose entries would pass the limit. */
  static Shape of(Loop loop, Declaration owner, Limit limit, Budget budget) {
    if ((loop.needs(0) & Term.SCENARIO) != 0) {
      throw new Fault(
          owner,
          "which entries '" + owner.getName() + "' has depends on the scenario",
          "Declare the same entries for every scenario.");
    }
    List<MemberSet> sets = new ArrayList<>();
    double grid = 1;
    for (int slot = 0; slot < loop.sets().size(); slot++) {
      MemberSet fixed = loop.sets().get(slot).fixed();
      sets.add(fixed == null ? reached(loop, slot, owner) : fixed);
      grid *= sets.get(slot).size();
    }
    if (loop.isFull()) {
      budget.check(limit, grid, owner);
      return new Shape(sets, (int) grid, null);
    }
    if (grid > Long.MAX_VALUE / 2.0) {
      throw Fault.past(limit, owner);
    }
    LongStream.Builder found = LongStream.builder();
    int[] count = {0};
    Frame frame = new Frame();
    loop.run(
        frame,
        () -> {
          budget.check(limit, ++count[0], owner);
          long cell = 0;
          for (int slot = 0; slot < sets.size(); slot++) {
            cell = cell * sets.get(slot).size() + sets.get(slot).positionOf(frame.member(slot));
          }
          found.add(cell);
        });
    return new Shape(sets, count[0], found.build().toArray());
  }

  /** Every member that an index takes whose set depends on earlier ones. */
  private static MemberSet reached(Loop loop, int slot, Declaration owner) {
    Set<Member> members = new LinkedHashSet<>();
    Frame frame = new Frame();
    loop.run(
        frame,
        () -> {
          if (members.add(frame.member(slot)) && members.size() > Limit.MEMBERS.most()) {
            throw Fault.past(Limit.MEMBERS, owner);
          }
        });
    return MemberSet.of("index " + (slot + 1) + " of " + owner.getName(), members);
  }

  List<MemberSet> sets() {
    return sets;
  }

  int size() {
    return size;
  }

  /** The entry at one position in each set; negative if the declaration leaves it out. */
  int entry(int[] positions) {
    long cell = 0;
    for (int i = 0; i < positions.length; i++) {
      cell = cell * sets.get(i).size() + positions[i];
    }
    return entry(cell);
  }

  /** The entry at hand, while the declaration's own loop runs. */
  int entry(Frame frame) {
    long cell = 0;
    for (int slot = 0; slot < sets.size(); slot++) {
      MemberSet set = sets.get(slot);
      boolean same = frame.sets[slot] == set;
      cell =
          cell * set.size() + (same ? frame.positions[slot] : set.positionOf(frame.member(slot)));
    }
    return entry(cell);
  }

  /** Expressions by entry and scenario, as a domain's quantity. */
  Quantity quantity(boolean perScenario, BiFunction<Integer, Integer, Expression> expressions) {
    return new Quantity(
        List.copyOf(sets),
        sets.size(),
        perScenario,
        (positions, scenario) -> {
          int entry = entry(positions);
          return entry < 0 ? null : expressions.apply(entry, perScenario ? scenario : 0);
        });
  }

  int entry(long cell) {
    return cells == null ? (int) cell : entries.getOrDefault(cell, -1);
  }

  List<String> labels(int entry) {
    String[] labels = new String[sets.size()];
    long rest = cells == null ? entry : cells[entry];
    for (int i = labels.length - 1; i >= 0; i--) {
      MemberSet set = sets.get(i);
      labels[i] = set.get((int) (rest % set.size())).label();
      rest /= set.size();
    }
    return List.of(labels);
  }
}
