package org.goalpost.ui.launch;

/** Run As Experiment. */
public final class ExperimentShortcut extends RunShortcut {
  /** For the kind {@link Configurations#EXPERIMENT}. */
  public ExperimentShortcut() {
    super(Configurations.EXPERIMENT);
  }
}
