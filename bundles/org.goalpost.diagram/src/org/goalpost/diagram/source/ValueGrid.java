package org.goalpost.diagram.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.model.core.Entry;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Reference;

/**
 * An attribute's value, taken apart into one cell for each combination of members of its axes.
 *
 * @param axes outermost first; none for a single value
 * @param cells with the last axis running fastest
 */
public record ValueGrid(List<Axis> axes, List<Formula> cells) {
  /** Takes a value apart. Anything but a full list over known axes is a single value. */
  public static ValueGrid of(Formula value, List<Axis> known) {
    var single = new ValueGrid(List.of(), List.of(value));
    if (!(value instanceof ListLiteral list)) {
      return single;
    }
    List<Axis> axes = new ArrayList<>();
    for (Reference word : list.getAxes()) {
      known.stream().filter(axis -> axis.isCalled(word.getName())).limit(1).forEach(axes::add);
    }
    List<Formula> cells = new ArrayList<>();
    return axes.size() == list.getAxes().size() && collect(list, axes, cells)
        ? new ValueGrid(axes, cells)
        : single;
  }

  private static boolean collect(Formula value, List<Axis> axes, List<Formula> cells) {
    if (axes.isEmpty()) {
      return cells.add(value);
    }
    List<String> members = axes.get(0).members();
    if (!(value instanceof ListLiteral list) || list.getItems().size() != members.size()) {
      return false;
    }
    for (int i = 0; i < members.size(); i++) {
      Optional<Formula> item = item(list, i, members.get(i));
      if (item.isEmpty() || !collect(valueOf(item.get()), axes.subList(1, axes.size()), cells)) {
        return false;
      }
    }
    return true;
  }

  /** The item of a list that belongs to a member: the one with its name, or at its place. */
  public static Optional<Formula> item(ListLiteral list, int place, String member) {
    List<Formula> items = list.getItems();
    if (items.stream().noneMatch(Entry.class::isInstance)) {
      return place < items.size() ? Optional.of(items.get(place)) : Optional.empty();
    }
    return items.stream()
        .filter(
            item ->
                item instanceof Entry entry
                    && entry.getKey() instanceof Reference key
                    && member.equals(key.getName()))
        .findFirst();
  }

  /** An item of a list, without the member that it may name. */
  public static Formula valueOf(Formula item) {
    return item instanceof Entry entry ? entry.getValue() : item;
  }

  /** The members that a cell belongs to, one for each axis. */
  public List<String> members(int cell) {
    Deque<String> members = new ArrayDeque<>();
    int rest = cell;
    for (int a = axes.size() - 1; a >= 0; a--) {
      List<String> all = axes.get(a).members();
      members.addFirst(all.get(rest % all.size()));
      rest /= all.size();
    }
    return List.copyOf(members);
  }

  /** The cell at these places; along an axis that they leave out, the first. */
  public Formula cell(Map<Axis, Integer> places) {
    int cell = 0;
    for (Axis axis : axes) {
      cell = cell * axis.members().size() + places.getOrDefault(axis, 0);
    }
    return cells.get(cell);
  }
}
