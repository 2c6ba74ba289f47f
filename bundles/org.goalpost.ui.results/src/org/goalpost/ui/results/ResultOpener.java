package org.goalpost.ui.results;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorLauncher;
import org.goalpost.core.InputException;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;

/** Shows a saved result in the result views, as a double click on its file asks. */
public final class ResultOpener implements IEditorLauncher {
  @Override
  public void open(IPath location) {
    Job.create(
            "Opening " + location.lastSegment(),
            monitor -> {
              read(location);
            })
        .schedule();
  }

  private static void read(IPath location) {
    try {
      IFile file = WorkspaceFiles.adopt(location.toPath());
      ShownResult result = SavedResults.read(file);
      UiThread.later(
          () -> {
            ResultSelection.get().show(result);
            Views.reveal(Views.SOLUTIONS);
          });
    } catch (InputException | CoreException e) {
      Log.refuse("Open Result", String.valueOf(e.getMessage()));
    }
  }
}
