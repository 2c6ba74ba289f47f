package org.goalpost.ui.launch;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.goalpost.ui.Log;
import org.jspecify.annotations.Nullable;

/** The Run button: runs the present model as it was last run, and asks nothing. */
public final class RunHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<IFile> model = Models.present();
    try {
      if (model.isPresent()) {
        Configurations.run(Configurations.usual(model.get()));
      } else {
        Log.refuse("Run", "Open a model first, or select one in the Project Explorer.");
      }
    } catch (CoreException e) {
      Log.refuse("Run", "The model cannot be run: " + e.getMessage());
    }
    return null;
  }
}
