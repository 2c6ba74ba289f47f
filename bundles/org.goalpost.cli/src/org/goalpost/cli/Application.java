package org.goalpost.cli;

import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command inside Equinox, as the launcher starts it. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // As properties, because Equinox would take arguments such as -data or -debug for its own.
    Main.main(
        IntStream.range(0, Integer.getInteger("goalpost.argc", 0))
            .mapToObj(i -> System.getProperty("goalpost.arg." + i, ""))
            .toArray(String[]::new));
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // The command ends the process itself.
  }
}
