package org.goalpost.ui;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/** Actions to run after a change. One that fails is logged, and the others still run. */
public final class Listeners {
  private final ListenerList<Runnable> actions = new ListenerList<>();

  /** Adds one for as long as the workbench lives. */
  public void add(Runnable action) {
    actions.add(action);
  }

  /** Adds one for as long as the widget lives. */
  public void add(Widget owner, Runnable action) {
    add(action);
    owner.addDisposeListener(event -> actions.remove(action));
  }

  /** Runs them all. */
  public void announce() {
    for (Runnable action : actions) {
      SafeRunner.run(action::run);
    }
  }
}
