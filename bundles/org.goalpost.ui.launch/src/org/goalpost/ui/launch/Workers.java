package org.goalpost.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.goalpost.ui.Log;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Keeps one worker warm, so that a run does not wait for a process to start. */
public final class Workers implements IStartup {
  /** The system property in which the launcher names itself. */
  private static final String LAUNCHER = "goalpost.launcher";

  private static @Nullable Worker spare;

  @Override
  public void earlyStartup() {
    warmUp();
  }

  /** Starts a spare worker, if there is none. */
  static synchronized void warmUp() {
    try {
      if (spare == null && System.getProperty(LAUNCHER) != null) {
        spare = start();
      }
    } catch (IOException e) {
      Log.error("The process that solves models could not be started", e);
    }
  }

  /** The spare worker, or else a new one. */
  static synchronized Worker lend(Worker.User user) throws IOException {
    Worker worker = spare;
    spare = null;
    if (worker == null || !worker.lend(user)) {
      worker = start();
      if (!worker.lend(user)) {
        throw new IOException("it ended at once");
      }
    }
    return worker;
  }

  /** Takes a worker that is ready, or ends it if there is a spare already. */
  static synchronized void offer(Worker worker) {
    if (spare == null) {
      spare = worker;
    } else if (spare != worker) {
      worker.kill();
    }
  }

  /** Where workers run. */
  static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Workers.class)).toPath();
  }

  private static Worker start() throws IOException {
    String launcher = System.getProperty(LAUNCHER);
    if (launcher == null) {
      throw new IOException(
          "start the workbench with the goalpost command, or name that command in the system property "
              + LAUNCHER);
    }
    return new Worker(launcher, folder());
  }
}
