package org.goalpost.ui.launch;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.goalpost.core.InputException;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.goalpost.ui.Log;

/**
 * Solves a configuration's model on a worker, and shows and saves the result. The platform saves
 * unsaved editors first.
 */
public class SolveDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    try {
      new Solving(RunAttributes.model(configuration), request(configuration), this::watcher)
          .start(launch);
    } catch (InputException e) {
      Configurations.manager().removeLaunch(launch);
      Log.refuse("Run", configuration.getName() + " cannot be run: " + e.getMessage());
    }
  }

  /** Hears all that the worker says in the run of this title, on a thread that is not the UI's. */
  protected Consumer<Message> watcher(String title) {
    return message -> {};
  }

  /** What the engine is to do. A kind with a default method of its own fills that in. */
  protected Request request(ILaunchConfiguration configuration) {
    return RunAttributes.request(configuration);
  }
}
