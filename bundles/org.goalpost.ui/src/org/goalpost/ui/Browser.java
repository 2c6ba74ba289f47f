package org.goalpost.ui;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** The system's web browser, in which reports are read. */
public final class Browser {
  private Browser() {}

  /** Says where a report is, after some words, and opens it if the user likes. On the UI thread. */
  public static void offer(String title, String words, Path report) {
    Shell shell = Views.page().map(page -> page.getWorkbenchWindow().getShell()).orElse(null);
    String text = words + ":\n\n" + report;
    int answer =
        MessageDialog.open(
            MessageDialog.INFORMATION, shell, title, text, SWT.NONE, "&Open in Browser", "Close");
    if (answer == 0 && !Program.launch(report.toString())) {
      Log.refuse(title, "No web browser was found. The report is saved as " + report);
    }
  }
}
