package org.goalpost.ui.interactive;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.goalpost.core.InputException;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.SessionFile;
import org.goalpost.ui.Log;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;

/** Begins or resumes an exploration on a worker. */
public final class ExploreDelegate extends LaunchConfigurationDelegate {
  static final String TYPE = "org.goalpost.ui.interactive.explore";

  /** The session's file, from the model's folder; empty for a new one. A stored key. */
  static final String SESSION = "org.goalpost.session";

  /** The method of a configuration that names none. */
  static final String USUAL_METHOD = "nimbus";

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    try {
      Request request = request(configuration);
      Path session = session(configuration, request).orElseGet(() -> SessionFile.suggest(request));
      Conversation.start(launch, RunAttributes.model(configuration), request, session);
    } catch (InputException e) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      Log.refuse("Run", configuration.getName() + " cannot be run: " + e.getMessage());
    }
  }

  /** Goes on with a saved exploration, under the settings that it holds. */
  static void resume(IFile model, Path session) {
    try {
      ILaunchConfigurationWorkingCopy once =
          DebugPlugin.getDefault()
              .getLaunchManager()
              .getLaunchConfigurationType(TYPE)
              .newInstance(null, "Resume");
      once.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
      RunAttributes.setModel(once, model.getFullPath().toString());
      once.setAttribute(SESSION, session.toString());
      Configurations.run(once);
    } catch (CoreException e) {
      Log.refuse("Resume Exploration", e.getStatus().getMessage());
    }
  }

  /**
   * What a configuration asks for, with the settings of the exploration that it resumes.
   *
   * @throws InputException if the two disagree
   */
  static Request request(ILaunchConfiguration configuration) {
    Request asked = RunAttributes.request(configuration);
    Request request =
        session(configuration, asked).map(f -> SessionFile.open(f, asked).request()).orElse(asked);
    return request.method().isEmpty() ? request.withMethod(USUAL_METHOD) : request;
  }

  static Optional<Path> session(ILaunchConfiguration configuration, Request request) {
    String name = RunAttributes.text(configuration, SESSION).strip();
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(request.model().resolveSibling(name));
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' cannot be the name of a file", "Choose another.");
    }
  }
}
