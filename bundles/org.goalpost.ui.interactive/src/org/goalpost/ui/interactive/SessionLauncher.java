package org.goalpost.ui.interactive;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.goalpost.core.InputException;
import org.goalpost.method.interactive.session.SessionFile;
import org.goalpost.ui.Log;
import org.goalpost.ui.WorkspaceFiles;

/** Resumes a saved exploration when its file is opened. */
public final class SessionLauncher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    Path session = file.toPath();
    try {
      ExploreDelegate.resume(WorkspaceFiles.adopt(SessionFile.modelOf(session)), session);
    } catch (InputException | CoreException e) {
      Log.refuse("Resume Exploration", String.valueOf(e.getMessage()));
    }
  }
}
