package org.goalpost.ui.launch;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.ILaunch;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.jspecify.annotations.Nullable;

/** The Stop button: ends every run that is going on. */
public final class StopHandler extends AbstractHandler implements IDebugEventSetListener {
  /** It is enabled while there is a run. */
  public StopHandler() {
    DebugPlugin.getDefault().addDebugEventListener(this);
    setBaseEnabled(!running().isEmpty());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    for (ILaunch launch : running()) {
      try {
        launch.terminate();
      } catch (DebugException e) {
        Log.error("A run could not be stopped", e);
      }
    }
    return null;
  }

  @Override
  public void handleDebugEvents(DebugEvent[] events) {
    UiThread.later(
        () -> {
          setBaseEnabled(!running().isEmpty());
          Views.updateTools();
        });
  }

  @Override
  public void dispose() {
    DebugPlugin.getDefault().removeDebugEventListener(this);
  }

  private static List<ILaunch> running() {
    return Arrays.stream(Configurations.manager().getLaunches())
        .filter(ILaunch::canTerminate)
        .toList();
  }
}
