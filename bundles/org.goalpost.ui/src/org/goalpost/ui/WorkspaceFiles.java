package org.goalpost.ui;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IPathVariableManager;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.AtomicFile;

/** Goes from files on disk to files of the workspace. */
public final class WorkspaceFiles {
  /** The folder beside a model in which its results are saved. */
  public static final String RESULTS = "results";

  private static final String LINKS = "Files";

  private WorkspaceFiles() {}

  /** The file of an open project at this place. */
  public static Optional<IFile> find(Path file) {
    return Arrays.stream(root().findFilesForLocationURI(file.toAbsolutePath().normalize().toUri()))
        .filter(found -> found.getProject().isOpen())
        .findFirst();
  }

  /** The same, but a file outside every project is brought in by a link to its folder. */
  public static IFile adopt(Path file) throws CoreException {
    Path absolute = file.toAbsolutePath().normalize();
    Optional<IFile> known = find(absolute);
    if (known.isPresent()) {
      known.get().refreshLocal(IResource.DEPTH_ZERO, null);
      if (known.get().exists()) {
        return known.get();
      }
    }
    IPath location = IPath.fromPath(absolute);
    IPath parent = location.removeLastSegments(1);
    IProject project = project(LINKS);
    String name = parent.isRoot() ? "root" : parent.lastSegment();
    IFolder folder = project.getFolder(name);
    for (int copy = 2; folder.exists(); copy++) {
      folder = project.getFolder(name + " " + copy);
    }
    // The folder may be the user's home, and reading all that is under it would take minutes.
    folder.createFilter(
        IResourceFilterDescription.INCLUDE_ONLY | IResourceFilterDescription.FOLDERS,
        new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", RESULTS),
        IResource.NONE,
        null);
    link(folder, parent);
    return folder.getFile(location.lastSegment());
  }

  /**
   * A new link may not hold the workspace, as the user's home does. But it may name a variable that
   * gets its value afterwards, and the folder's filter keeps the workspace out.
   */
  private static void link(IFolder folder, IPath target) throws CoreException {
    IPath workspace = root().getLocation();
    if (workspace == null || !target.isPrefixOf(workspace)) {
      folder.createLink(target, IResource.NONE, null);
      return;
    }
    IPathVariableManager variables = folder.getProject().getPathVariableManager();
    String variable = "FOLDER_" + Integer.toHexString(target.toString().hashCode());
    variables.setURIValue(variable, null);
    folder.createLink(IPath.fromOSString(variable), IResource.ALLOW_MISSING_LOCAL, null);
    variables.setURIValue(variable, target.toPath().toUri());
    // Without this, the workspace finds no file of the link by its location until a restart.
    folder.getProject().touch(null);
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  /**
   * Creates or replaces a file whole or not at all. The platform's own methods write in place, so
   * that a kill or a full disk leaves a part. The old content goes into the local history.
   */
  public static void write(IFile file, byte[] content) throws CoreException {
    Optional<Path> path = path(file);
    if (path.isEmpty()) {
      // It is not on a local disk.
      file.write(content, true, false, true, null);
      return;
    }
    ICoreRunnable replace =
        monitor -> {
          if (file.exists() && Files.exists(path.get())) {
            long stamp = file.getModificationStamp();
            file.appendContents(InputStream.nullInputStream(), true, true, null);
            file.revertModificationStamp(stamp);
          }
          try {
            AtomicFile.write(path.get(), out -> out.write(content));
          } catch (InputException e) {
            throw new CoreException(Status.error(e.getMessage()));
          }
          file.refreshLocal(IResource.DEPTH_ZERO, null);
        };
    IWorkspace workspace = file.getWorkspace();
    workspace.run(
        replace, workspace.getRuleFactory().refreshRule(file), IWorkspace.AVOID_UPDATE, null);
  }

  /** Where a file is on disk, unless its project has gone. */
  public static Optional<Path> path(IFile file) {
    return Optional.ofNullable(file.getLocation()).map(IPath::toPath);
  }

  /** The file that a place in a model, or in one of its data files, lies in. */
  public static Optional<IFile> containing(SourceLocation place, IFile model) {
    String name = IPath.fromOSString(place.file()).lastSegment();
    if (name == null) {
      return Optional.empty();
    }
    Optional<IFile> file =
        name.equals(model.getName())
            ? Optional.of(model)
            : path(model).flatMap(path -> find(path.resolveSibling(place.file())));
    return file.filter(IFile::exists);
  }

  /** The open project of this name, made if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
