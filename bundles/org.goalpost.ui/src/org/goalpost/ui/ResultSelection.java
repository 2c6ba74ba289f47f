package org.goalpost.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.core.result.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The one result that the workbench shows, and the solutions picked in it. Every result view and
 * the diagram follow it. It belongs to the UI thread.
 */
public final class ResultSelection {
  private static final ResultSelection SHARED = new ResultSelection();

  private final Listeners listeners = new Listeners();
  private @Nullable ShownResult shown;
  private List<Integer> picked = List.of();

  private ResultSelection() {}

  /** The workbench's selection. */
  public static ResultSelection get() {
    return SHARED;
  }

  /** The result, if there is one. */
  public Optional<ShownResult> shown() {
    return Optional.ofNullable(shown);
  }

  /** Positions in the result's solutions; the first is the chosen one. */
  public List<Integer> picked() {
    return picked;
  }

  /** The chosen solution. */
  public Optional<Solution> solution() {
    return picked.isEmpty() ? Optional.empty() : Optional.of(solutions().get(picked.get(0)));
  }

  /** Shows another result, and chooses its first solution. */
  public void show(ShownResult result) {
    shown = result;
    pickOrFirst(List.of());
  }

  /** Shows a later state of the same run. Picked solutions stay picked, wherever they moved to. */
  public void update(ShownResult result) {
    List<Solution> before = solutions();
    shown = result;
    List<Solution> after = solutions();
    Map<Map<String, Double>, Integer> positions = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int old : picked) {
      Solution solution = before.get(old);
      if (old < after.size() && after.get(old).equals(solution)) {
        kept.add(old);
      } else {
        for (int i = positions.isEmpty() ? after.size() - 1 : -1; i >= 0; i--) {
          positions.put(after.get(i).objectives(), i);
        }
        Optional.ofNullable(positions.get(solution.objectives())).ifPresent(kept::add);
      }
    }
    pickOrFirst(kept.stream().distinct().toList());
  }

  /** Shows nothing. */
  public void clear() {
    shown = null;
    pickOrFirst(List.of());
  }

  /** Picks solutions by position; the first becomes the chosen one. */
  public void pick(List<Integer> positions) {
    int size = solutions().size();
    positions.forEach(position -> Objects.checkIndex(position, size));
    if (!positions.equals(picked)) {
      picked = List.copyOf(positions);
      listeners.announce();
    }
  }

  /** Runs an action after each change, for as long as the widget lives. */
  public void listen(Widget owner, Runnable action) {
    listeners.add(owner, action);
  }

  /** Runs an action after each change, for as long as the workbench lives. */
  public void listen(Runnable action) {
    listeners.add(action);
  }

  private List<Solution> solutions() {
    return shown == null ? List.of() : shown.result().solutions();
  }

  private void pickOrFirst(List<Integer> positions) {
    picked = positions.isEmpty() && !solutions().isEmpty() ? List.of(0) : positions;
    listeners.announce();
  }
}
