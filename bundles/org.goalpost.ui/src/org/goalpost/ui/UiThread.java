package org.goalpost.ui;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work to the thread that owns the widgets. */
public final class UiThread {
  private UiThread() {}

  /** Queues the work, or drops it if the workbench has closed. */
  public static void later(Runnable work) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              work.run();
            }
          });
    }
  }
}
