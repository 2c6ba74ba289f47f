package org.goalpost.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.goalpost.ui.UiThread;

/** Opens the workbench on the workspace that the launcher names, without asking. */
public final class Application implements IApplication {
  private static final Integer BAD_USAGE = 2;

  @Override
  public Object start(IApplicationContext context) throws IOException, InterruptedException {
    String file = System.getProperty(Advisor.FILE_TO_OPEN, "");
    if (!file.isEmpty() && !Files.isRegularFile(Path.of(file))) {
      return refuse(file + ": there is no such file");
    }
    Location workspace = Platform.getInstanceLocation();
    Path folder = IPath.fromOSString(workspace.getURL().getPath()).toPath();
    Inbox inbox = new Inbox(folder);
    if (!workspace.lock()) {
      return inbox.send(file)
          ? EXIT_OK
          : refuse(
              "Another workbench is using "
                  + folder
                  + ", and does not answer.\n  Use File > Open File there, or close it first.");
    }
    inbox.create();
    Display display = PlatformUI.createDisplay();
    try {
      int end = PlatformUI.createAndRunWorkbench(display, new Advisor(inbox));
      return end == PlatformUI.RETURN_RESTART ? EXIT_RELAUNCH : EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  @Override
  public void stop() {
    UiThread.later(() -> PlatformUI.getWorkbench().close());
  }

  private static Integer refuse(String reason) {
    System.err.println(reason);
    // An empty value keeps the platform's launcher from adding a message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return BAD_USAGE;
  }
}
