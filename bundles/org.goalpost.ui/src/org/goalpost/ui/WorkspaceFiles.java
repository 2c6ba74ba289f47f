package org.goalpost.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.goalpost.core.SourceLocation;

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
    folder.createLink(parent, IResource.NONE, null);
    return folder.getFile(location.lastSegment());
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
