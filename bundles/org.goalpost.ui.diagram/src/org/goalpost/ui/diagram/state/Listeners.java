package org.goalpost.ui.diagram.state;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;

/** Actions to run after a change, each for as long as its widget lives. */
public final class Listeners {
  private final ListenerList<Runnable> actions = new ListenerList<>();

  public void add(Widget owner, Runnable action) {
    actions.add(action);
    owner.addDisposeListener(event -> actions.remove(action));
  }

  public void announce() {
    actions.forEach(Runnable::run);
  }
}
