package org.goalpost.ui.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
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
    // In another product, most sessions never run a model.
    if (System.getProperty(LAUNCHER) != null) {
      warmUp();
    }
  }

  /** Starts a spare worker, if there is none. */
  static synchronized void warmUp() {
    try {
      if (spare == null) {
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
    return new Worker(command("worker"), folder());
  }

  /**
   * How to start {@code goalpost} with some arguments. Installed into another Eclipse product,
   * Goalpost has no launcher, and starts that product.
   */
  public static List<String> command(String... arguments) throws IOException {
    String launcher = System.getProperty(LAUNCHER);
    if (launcher != null) {
      return Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList();
    }
    File equinox =
        Optional.ofNullable(Platform.getBundle("org.eclipse.equinox.launcher"))
            .flatMap(FileLocator::getBundleFileLocation)
            .orElseThrow(() -> new IOException("this product has no Equinox launcher"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dgoalpost.argc=" + arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      command.add("-Dgoalpost.arg." + i + "=" + arguments[i]);
    }
    Collections.addAll(
        command,
        "-Djava.awt.headless=true",
        "-cp",
        equinox.getPath(),
        "org.eclipse.equinox.launcher.Main",
        "-nosplash",
        "-install",
        new File(Platform.getInstallLocation().getURL().getPath()).getPath(),
        "-configuration",
        new File(Platform.getConfigurationLocation().getURL().getPath()).getPath(),
        "-data",
        "@none",
        "-application",
        "org.goalpost.cli.application");
    return command;
  }
}
