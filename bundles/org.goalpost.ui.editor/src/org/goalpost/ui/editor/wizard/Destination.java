package org.goalpost.ui.editor.wizard;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.editor.ModelFiles;

/** The rows that name a new model and its folder. A folder or project that is missing is made. */
final class Destination {
  private static final String FIRST_PROJECT = "Models";
  private static final String ENDING = ".goal";

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Text name;
  private final Text folder;

  Destination(FormPage page, Composite form, Optional<IResource> selected) {
    String start =
        selected
            .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
            .map(container -> container.getFullPath().makeRelative().toString())
            .orElse(FIRST_PROJECT);
    name = page.field(form, "&Name:", "", null);
    folder = page.field(form, "F&older:", start, this::browse);
  }

  private void browse(Text field) {
    var dialog = new ContainerSelectionDialog(field.getShell(), null, true, "Put the model in:");
    dialog.showClosedProjects(false);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      field.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }

  /** Fills in a name, with a number after it if that is needed to make it new. */
  void suggest(String stem) {
    name.setText(stem);
    for (int number = 2; flaw().isEmpty() && isTaken(); number++) {
      name.setText(stem + number);
    }
    name.selectAll();
  }

  /** The model's name, without the file's ending. */
  String name() {
    String typed = name.getText().strip();
    return typed.endsWith(ENDING) ? typed.substring(0, typed.length() - ENDING.length()) : typed;
  }

  IFile file() {
    return workspace.getRoot().getFile(folderPath().append(name() + ENDING));
  }

  private IPath folderPath() {
    return IPath.forPosix(folder.getText().strip()).makeAbsolute();
  }

  Optional<String> objection() {
    return flaw()
        .or(
            () ->
                Optional.of(name() + ENDING + " is already in that folder.")
                    .filter(s -> isTaken()));
  }

  private boolean isTaken() {
    IFile file = file();
    return file.exists() || (file.getLocation() != null && file.getLocation().toFile().exists());
  }

  private Optional<String> flaw() {
    if (name().isEmpty()) {
      return Optional.of("Type a name for the model.");
    }
    if (folderPath().segmentCount() == 0) {
      return Optional.of("Type or choose a folder.");
    }
    return Stream.of(
            workspace.validateName(name() + ENDING, IResource.FILE),
            workspace.validatePath(folderPath().toString(), IResource.PROJECT | IResource.FOLDER))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage)
        .findFirst();
  }

  /** Creates a file and its folders. Any thread may call. */
  static void create(IFile file, String text) throws CoreException {
    WorkspaceFiles.project(file.getProject().getName());
    createFolder(file.getParent());
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (file.exists()) {
      throw new CoreException(Status.error(file.getFullPath() + " is there already."));
    }
    WorkspaceFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder missing && !missing.exists()) {
      createFolder(missing.getParent());
      missing.create(true, true, null);
    }
  }

  /** Shows a new model in the explorer, and opens it. */
  static void show(IFile file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    BasicNewResourceWizard.selectAndReveal(file, window);
    ModelFiles.open(file);
  }
}
