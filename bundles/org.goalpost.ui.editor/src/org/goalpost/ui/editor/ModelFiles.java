package org.goalpost.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.goalpost.ui.Log;

/** The workspace's models. */
public final class ModelFiles {
  /** The id of the model editor. */
  public static final String EDITOR = "org.goalpost.ui.editor.model";

  private ModelFiles() {}

  /** Whether a resource is a model on a local disk. */
  public static boolean isModel(IResource resource) {
    return resource instanceof IFile
        && "goal".equalsIgnoreCase(resource.getFileExtension())
        && resource.getLocation() != null;
  }

  /** Those of the open projects. */
  public static List<IFile> all() {
    List<IFile> models = new ArrayList<>();
    collect(ResourcesPlugin.getWorkspace().getRoot(), models);
    return models;
  }

  private static void collect(IContainer folder, List<IFile> models) {
    try {
      for (IResource member : folder.members()) {
        if (member instanceof IContainer inner) {
          collect(inner, models);
        } else if (isModel(member)) {
          models.add((IFile) member);
        }
      }
    } catch (CoreException e) {
      if (!meansGone(e)) {
        Log.error("Could not list " + folder.getFullPath(), e);
      }
    }
  }

  /** Whether a fault only means that the user has closed or deleted something meanwhile. */
  public static boolean meansGone(CoreException fault) {
    int code = fault.getStatus().getCode();
    return code == IResourceStatus.RESOURCE_NOT_FOUND || code == IResourceStatus.PROJECT_NOT_OPEN;
  }

  /** Opens the model editor, or tells the user why not. For the UI thread. */
  public static Optional<EditedModel> open(IFile file) {
    try {
      IWorkbench workbench = PlatformUI.getWorkbench();
      IWorkbenchWindow window =
          Objects.requireNonNullElse(
              workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
      IEditorPart editor = IDE.openEditor(window.getActivePage(), file, EDITOR);
      return Optional.ofNullable(Adapters.adapt(editor, EditedModel.class));
    } catch (PartInitException e) {
      Log.refuse("Open " + file.getName(), e.getStatus().getMessage());
      return Optional.empty();
    }
  }
}
