package org.goalpost.ui.results;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.report.chart.Brushes;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.chart.Dimension;
import org.goalpost.ui.Listeners;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;

/**
 * What the result views share beyond the selection: the solutions as points, the brushes, and
 * whether the model has changed. It belongs to the UI thread.
 */
final class Exploration {
  private static final Exploration SHARED = new Exploration();

  private final Listeners listeners = new Listeners();
  private final Latest<Boolean> staleness = new Latest<>("Comparing the result with its model");
  private Optional<ShownResult> shown = Optional.empty();
  private Cloud cloud = Cloud.EMPTY;
  private Brushes brushes = Brushes.NONE;
  private BitSet kept = new BitSet();
  private boolean dragging;
  private boolean stale;

  private Exploration() {
    ResultSelection.get().listen(this::follow);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> UiThread.later(this::checkModel), IResourceChangeEvent.POST_CHANGE);
    follow();
  }

  static Exploration get() {
    return SHARED;
  }

  Optional<ShownResult> shown() {
    return shown;
  }

  Cloud cloud() {
    return cloud;
  }

  Brushes brushes() {
    return brushes;
  }

  /** The solutions inside every brush. It is replaced, never changed. */
  BitSet kept() {
    return kept;
  }

  /** Whether a brush is still being drawn, so that what is slow to follow it should wait. */
  boolean dragging() {
    return dragging;
  }

  boolean stale() {
    return stale;
  }

  /** Narrows the solutions. When the drag is over, only those that are kept stay picked. */
  void brush(Brushes next, boolean stillDragging) {
    brushes = next;
    dragging = stillDragging;
    kept = next.keep(cloud.dimensions(), cloud.size());
    if (!dragging && !kept.isEmpty()) {
      List<Integer> picked = ResultSelection.get().picked().stream().filter(kept::get).toList();
      ResultSelection.get().pick(picked.isEmpty() ? List.of(kept.nextSetBit(0)) : picked);
    }
    listeners.announce();
  }

  /** Runs an action after each change here or in the selection, while the widget lives. */
  void listen(Widget owner, Runnable action) {
    listeners.add(owner, action);
  }

  private void follow() {
    Optional<ShownResult> before = shown;
    shown = ResultSelection.get().shown();
    boolean sameRun =
        before.isPresent() && shown.isPresent() && before.get().isSameRun(shown.get());
    if (!sameRun || before.get().result() != shown.get().result()) {
      List<String> axes = axes();
      cloud = shown.map(now -> Cloud.of(now.result())).orElse(Cloud.EMPTY);
      brushes = sameRun && axes.equals(axes()) ? brushes : Brushes.NONE;
      kept = brushes.keep(cloud.dimensions(), cloud.size());
    }
    if (!sameRun) {
      stale = false;
      checkModel();
    }
    listeners.announce();
  }

  private List<String> axes() {
    return cloud.dimensions().stream().map(Dimension::name).toList();
  }

  private void checkModel() {
    Optional<ShownResult> checked = shown;
    staleness.compute(
        () -> checked.filter(ShownResult::isStale).isPresent(),
        changed -> {
          if (changed != stale) {
            stale = changed;
            listeners.announce();
          }
        });
  }
}
