package org.goalpost.ui.interactive;

import org.goalpost.ui.launch.RunShortcut;

/** Run As: explores a model. */
public final class ExploreShortcut extends RunShortcut {
  /** For the extension point. */
  public ExploreShortcut() {
    super(ExploreDelegate.TYPE);
  }
}
