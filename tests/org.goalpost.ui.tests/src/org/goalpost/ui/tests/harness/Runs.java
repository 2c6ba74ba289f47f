package org.goalpost.ui.tests.harness;

import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;

/**
 * The runs of the workbench. A result is shown before it is marked and saved, and the Stop button
 * can miss a quick run altogether. So only the launch says when a run is over.
 */
public final class Runs {
  private Runs() {}

  /** Waits until a finished result that passes a test is shown, and its run is over. */
  public static ShownResult outcome(Predicate<ShownResult> test) {
    Wait.value(
        "a result",
        () -> ResultSelection.get().shown().filter(s -> s.activity().isEmpty()).filter(test));
    awaitEnd();
    return ResultSelection.get().shown().orElseThrow();
  }

  /** Stops every run, and waits until none can touch the workspace any more. */
  public static void stopAll() throws CoreException {
    for (ILaunch launch : manager().getLaunches()) {
      launch.terminate();
    }
    awaitEnd();
  }

  /** Stops every run, and deletes every run configuration. */
  public static void forgetAll() throws CoreException {
    stopAll();
    for (ILaunchConfiguration configuration : manager().getLaunchConfigurations()) {
      configuration.delete();
    }
  }

  private static void awaitEnd() {
    Wait.until(
        "every run is over",
        () -> Arrays.stream(manager().getLaunches()).noneMatch(ILaunch::canTerminate));
    Wait.idle();
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
