package org.goalpost.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.goalpost.analysis.points.PointFile;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;
import org.jspecify.annotations.Nullable;

/** Shows the rows of the selected file as solutions, so that every result view works on them. */
public final class PointsHandler extends AbstractHandler {
  private static final String TITLE = "Show as Points";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file) {
      Job.create(
              "Reading " + file.getName(),
              monitor -> {
                show(file);
              })
          .schedule();
    } else {
      Log.refuse(TITLE, "Select a file of points in the Project Explorer first.");
    }
    return null;
  }

  private static void show(IFile file) {
    try {
      List<String> doubts = new ArrayList<>();
      PointSet points =
          PointFile.PLAIN.readAsOne(
              WorkspaceFiles.path(file)
                  .orElseThrow(() -> new InputException(file.getName() + " is not on disk", "")),
              doubt -> doubts.add("Line " + doubt.location().line() + ": " + doubt.cause() + "."));
      Result result = points.asResult(file.getName()).plusWarnings(doubts);
      UiThread.later(
          () -> {
            ResultSelection.get().show(ShownResult.finished(file.getName(), file, "", result));
            Views.reveal(Views.SOLUTIONS);
          });
    } catch (InputException e) {
      Log.refuse(TITLE, String.valueOf(e.getMessage()));
    }
  }
}
