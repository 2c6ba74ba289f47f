package org.goalpost.ui.launch;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ui.IStartup;
import org.goalpost.ui.Moves;

/** Keeps run configurations with a model that is renamed or moved. */
public final class MovedModels implements IStartup {
  @Override
  public void earlyStartup() {
    Moves.follow("Updating run configurations", MovedModels::update);
  }

  private static void update(Map<IFile, IFile> moves) throws CoreException {
    for (ILaunchConfiguration configuration : Configurations.manager().getLaunchConfigurations()) {
      IPath model =
          IPath.fromOSString(RunAttributes.text(configuration, RunAttributes.MODEL).strip());
      for (Map.Entry<IFile, IFile> move : moves.entrySet()) {
        if (move.getKey().getFullPath().equals(model.makeAbsolute())) {
          ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
          RunAttributes.setModel(copy, move.getValue().getFullPath().toString());
          copy.doSave();
        }
      }
    }
  }
}
