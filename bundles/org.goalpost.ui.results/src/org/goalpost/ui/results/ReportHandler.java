package org.goalpost.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.goalpost.core.InputException;
import org.goalpost.io.AtomicFile;
import org.goalpost.report.HtmlReport;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.jspecify.annotations.Nullable;

/** Saves the shown result as a web page among the model's results, and offers to open it. */
public final class ReportHandler extends AbstractHandler {
  private static final String TITLE = "Save Report";

  /** It is enabled while a result is shown whose run has ended. */
  public ReportHandler() {
    ResultSelection.get().listen(this::follow);
    follow();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
    List<Integer> picked = ResultSelection.get().picked();
    ResultSelection.get()
        .shown()
        .ifPresent(
            shown ->
                Job.create(
                        "Saving the report",
                        monitor -> {
                          save(shown, picked, shell);
                        })
                    .schedule());
    return null;
  }

  private void follow() {
    boolean ready = ResultSelection.get().shown().filter(s -> s.activity().isEmpty()).isPresent();
    if (ready != isEnabled()) {
      setBaseEnabled(ready);
      UiThread.later(Views::updateTools);
    }
  }

  private static void save(ShownResult shown, List<Integer> picked, Shell shell) {
    boolean stale = shown.isStale();
    Optional<Path> model = shown.unchangedModel();
    List<String> warnings =
        stale ? List.of("Outdated: the model has changed since this run.") : List.of();
    IFile file = SavedResults.file(shown.model(), shown.title(), ".html");
    try {
      Path path = SavedResults.location(file);
      AtomicFile.writeText(path, HtmlReport.of(shown.result(), model, picked, warnings));
      SavedResults.refresh(file);
      UiThread.later(() -> offer(path, shell));
    } catch (InputException e) {
      Log.refuse(TITLE, String.valueOf(e.getMessage()));
    }
  }

  private static void offer(Path report, Shell shell) {
    String text = "The report is one file, which can be sent as it is:\n\n" + report;
    int answer =
        MessageDialog.open(
            MessageDialog.INFORMATION, shell, TITLE, text, SWT.NONE, "&Open in Browser", "Close");
    if (answer == 0 && !Program.launch(report.toString())) {
      Log.refuse(TITLE, "No web browser was found. The report is saved as " + report);
    }
  }
}
