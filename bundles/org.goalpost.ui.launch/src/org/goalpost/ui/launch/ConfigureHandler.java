package org.goalpost.ui.launch;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.goalpost.ui.Log;
import org.jspecify.annotations.Nullable;

/** Opens the run dialog on the present model's configuration, so that it never opens empty. */
public final class ConfigureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<IFile> model = Models.present();
    try {
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          HandlerUtil.getActiveWorkbenchWindow(event).getShell(),
          model.isPresent()
              ? new StructuredSelection(Configurations.usual(model.get()))
              : StructuredSelection.EMPTY,
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    } catch (CoreException e) {
      Log.refuse("Run Configurations", "They cannot be read: " + e.getMessage());
    }
    return null;
  }
}
