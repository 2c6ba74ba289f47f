package org.goalpost.ui.tutorial;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.cheatsheets.ICheatSheetAction;
import org.eclipse.ui.cheatsheets.ICheatSheetManager;
import org.goalpost.ui.Log;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelFiles;

/** A step of the cheat sheet that can be done for the user, on the tutorial's model. */
abstract class Step extends Action implements ICheatSheetAction {
  @Override
  public final void run(String[] parameters, ICheatSheetManager manager) {
    try {
      IFile file = WorkspaceFiles.project("Tutorial").getFile("bread.goal");
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      perform(file, parameter(parameters, 0), parameter(parameters, 1));
      notifyResult(true);
    } catch (CoreException e) {
      Log.refuse("Tutorial", e.getStatus().getMessage());
      notifyResult(false);
    }
  }

  /** Does the step, with the model's lines and the constraints that the cheat sheet gives. */
  abstract void perform(IFile file, String lines, String constraints) throws CoreException;

  static EditedModel open(IFile file) throws CoreException {
    if (!file.exists()) {
      throw new CoreException(Status.error("There is no bread.goal. Do the first step again."));
    }
    return ModelFiles.open(file).orElseThrow(() -> new CoreException(Status.CANCEL_STATUS));
  }

  private static String parameter(String[] parameters, int index) {
    return parameters != null && index < parameters.length
        ? Objects.requireNonNullElse(parameters[index], "")
        : "";
  }
}
