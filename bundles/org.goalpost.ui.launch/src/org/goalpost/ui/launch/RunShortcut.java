package org.goalpost.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.goalpost.ui.Log;

/** Run As: runs a model's configuration of one kind. Other kinds extend it to name their own. */
public class RunShortcut implements ILaunchShortcut {
  private final String type;

  /** For the kind {@link Configurations#SOLVE}. */
  public RunShortcut() {
    this(Configurations.SOLVE);
  }

  /** For the launch configuration type of this id. */
  public RunShortcut(String type) {
    this.type = type;
  }

  @Override
  public void launch(ISelection selection, String mode) {
    Models.of(selection).ifPresent(this::run);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    Models.of(editor).ifPresent(this::run);
  }

  private void run(IFile model) {
    try {
      Configurations.run(Configurations.ofType(model, type));
    } catch (CoreException e) {
      Log.refuse("Run", model.getName() + " cannot be run: " + e.getMessage());
    }
  }
}
