package org.goalpost.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.goalpost.core.InputException;
import org.goalpost.io.AtomicFile;
import org.goalpost.report.HtmlReport;
import org.goalpost.ui.Browser;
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
    List<Integer> picked = ResultSelection.get().picked();
    ResultSelection.get()
        .shown()
        .ifPresent(
            shown ->
                Job.create(
                        "Saving the report",
                        monitor -> {
                          save(shown, picked);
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

  private static void save(ShownResult shown, List<Integer> picked) {
    boolean stale = shown.isStale();
    Optional<Path> model = shown.unchangedModel();
    List<String> warnings =
        stale ? List.of("Outdated: the model has changed since this run.") : List.of();
    IFile file = SavedResults.file(shown.model(), shown.title(), ".html");
    try {
      Path path = SavedResults.location(file);
      AtomicFile.writeText(path, HtmlReport.of(shown.result(), model, picked, warnings));
      SavedResults.refresh(file);
      UiThread.later(
          () -> Browser.offer(TITLE, "The report is one file, which can be sent as it is", path));
    } catch (InputException e) {
      Log.refuse(TITLE, String.valueOf(e.getMessage()));
    }
  }
}
