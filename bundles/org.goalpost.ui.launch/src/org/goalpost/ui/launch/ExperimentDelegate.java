package org.goalpost.ui.launch;

import java.io.IOException;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.console.IConsoleConstants;
import org.goalpost.core.InputException;
import org.goalpost.ui.Browser;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;

/** Runs {@code goalpost experiment} with its output in the Console, and then offers its report. */
public final class ExperimentDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor) {
    try {
      ExperimentRun run = ExperimentRun.of(configuration);
      long before = run.report().toFile().lastModified();
      Process process =
          new ProcessBuilder(Workers.command(run.arguments().toArray(String[]::new)))
              // Progress is no error, and the Console would show it in red.
              .redirectErrorStream(true)
              .start();
      Configurations.remember(configuration);
      launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
      // A fixed title, since the Console can fail if the clock in its own ticks while it is made.
      String title = run.plan().getName();
      DebugPlugin.newProcess(launch, process, title, Map.of(IProcess.ATTR_PROCESS_LABEL, title));
      UiThread.later(() -> Views.reveal(IConsoleConstants.ID_CONSOLE_VIEW));
      var unused = process.onExit().thenRun(() -> ended(run, before, process.exitValue()));
    } catch (InputException | IOException e) {
      Configurations.manager().removeLaunch(launch);
      Log.refuse("Run", configuration.getName() + " cannot be run: " + e.getMessage());
    }
  }

  private static void ended(ExperimentRun run, long before, int status) {
    try {
      run.plan().getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (CoreException e) {
      Log.error("The files of an experiment could not be listed", e);
    }
    // Runs that failed are in the report too, but an experiment that was stopped writes none.
    if (status == 0 || run.report().toFile().lastModified() != before) {
      String news =
          status == 0 ? "The experiment has ended." : "The experiment has ended with failed runs.";
      UiThread.later(() -> Browser.offer("Experiment", news + " Its report is", run.report()));
    }
  }
}
