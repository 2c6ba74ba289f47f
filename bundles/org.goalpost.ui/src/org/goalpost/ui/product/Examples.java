package org.goalpost.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IWorkbenchPage;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;

/** Gives a new workspace its own copy of the examples. */
final class Examples {
  /** The system property in which the launcher names their folder. */
  private static final String FOLDER = "goalpost.examples";

  private static final QualifiedName OFFERED = new QualifiedName("org.goalpost.ui", "examples");

  private Examples() {}

  /** Does nothing the second time, so that a user who deletes them is rid of them. */
  static void offerOnce(IWorkbenchPage page, boolean openFirst) throws CoreException, IOException {
    IResource root = ResourcesPlugin.getWorkspace().getRoot();
    String folder = System.getProperty(FOLDER, "");
    if (root.getPersistentProperty(OFFERED) != null
        || folder.isEmpty()
        || !Files.isDirectory(Path.of(folder))) {
      return;
    }
    IProject project = WorkspaceFiles.project("Examples");
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        IFile copy = project.getFile(String.valueOf(file.getFileName()));
        if (!copy.exists()) {
          WorkspaceFiles.write(copy, Files.readAllBytes(file));
        }
      }
    }
    root.setPersistentProperty(OFFERED, "true");
    // Otherwise the project comes back closed if this first session is killed.
    root.getWorkspace().save(true, null);
    IFile first = project.getFile("wine.goal");
    if (openFirst && first.exists()) {
      page.showView(Views.WELCOME);
      OpenFileHandler.open(page, first);
    }
  }
}
