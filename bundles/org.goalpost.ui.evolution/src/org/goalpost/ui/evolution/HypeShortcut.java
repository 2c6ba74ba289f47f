package org.goalpost.ui.evolution;

import org.goalpost.ui.launch.RunShortcut;

/** Run As > HypE. */
public final class HypeShortcut extends RunShortcut {
  /** For the platform. */
  public HypeShortcut() {
    super("org.goalpost.ui.evolution.hype");
  }
}
