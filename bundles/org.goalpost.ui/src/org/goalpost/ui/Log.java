package org.goalpost.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Where faults go: ours to the platform's log, the user's to a dialog. Any thread may call. */
public final class Log {
  private Log() {}

  /** Records a fault of Goalpost or of a plug-in. */
  public static void error(String message, Throwable cause) {
    ILog.of(Log.class).error(message, cause);
  }

  /**
   * Tells the user why a request cannot be met. Nothing is logged, and the caller does not wait.
   */
  public static void refuse(String title, String reason) {
    UiThread.later(
        () ->
            MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, reason));
  }
}
