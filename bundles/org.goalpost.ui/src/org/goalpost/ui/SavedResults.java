package org.goalpost.ui;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;

/** Keeps each run as {@code results/NAME-N.result.json} beside its model. Any thread may call. */
public final class SavedResults {
  private static final String SUFFIX = ".result.json";

  /** Runs that are going on have a title and no file yet. */
  private static final Set<IFile> RESERVED = new HashSet<>();

  private SavedResults() {}

  /** The title for a new run, such as {@code wine-3}: one after the last that is saved. */
  public static synchronized String reserveTitle(IFile model) {
    String stem = model.getFullPath().removeFileExtension().lastSegment() + "-";
    String[] saved = location(file(model, stem, SUFFIX)).resolveSibling(".").toFile().list();
    IResource folder = file(model, stem, SUFFIX).getParent();
    int last =
        Stream.concat(
                Stream.of(saved == null ? new String[0] : saved),
                RESERVED.stream().filter(f -> f.getParent().equals(folder)).map(IFile::getName))
            .filter(name -> name.startsWith(stem) && name.endsWith(SUFFIX))
            .map(name -> name.substring(stem.length(), name.length() - SUFFIX.length()))
            .filter(number -> number.matches("\\d{1,9}"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    RESERVED.add(file(model, stem + (last + 1), SUFFIX));
    return stem + (last + 1);
  }

  /** Frees the title of a run that has ended, whether or not it was saved. */
  public static synchronized void release(IFile model, String title) {
    RESERVED.remove(file(model, title, SUFFIX));
  }

  /**
   * Saves a result under its title.
   *
   * @param command the command line that repeats the run
   * @throws InputException if it cannot be written
   */
  public static IFile save(ShownResult shown, String command) {
    IFile file = file(shown.model(), shown.title(), SUFFIX);
    // Relative, so that the project can be moved or shared.
    String model = "../" + shown.model().getName();
    ResultJson.save(
        new SavedResult(shown.result(), model, shown.fingerprint(), command), location(file));
    refresh(file);
    return file;
  }

  /**
   * Reads a saved result, from the workbench or from the command.
   *
   * @throws InputException if it is not one
   */
  public static ShownResult read(IFile file) {
    SavedResult saved = ResultJson.read(location(file));
    String name = file.getName();
    String title =
        name.endsWith(SUFFIX)
            ? name.substring(0, name.length() - SUFFIX.length())
            : file.getParent().getName();
    Optional<IFile> model = model(file, saved.modelFile());
    return ShownResult.finished(
        title, model.orElse(file), model.isPresent() ? saved.fingerprint() : "", saved.result());
  }

  /** The file of this name in the folder of a model's results. */
  public static IFile file(IFile model, String title, String suffix) {
    return model
        .getParent()
        .getFile(IPath.fromOSString(WorkspaceFiles.RESULTS).append(title + suffix));
  }

  /** Tells the workspace of a file that has been written. */
  public static void refresh(IFile file) {
    try {
      file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
    } catch (CoreException e) {
      Log.error(file.getName() + " was saved, but its folder could not be read again", e);
    }
  }

  /**
   * Where a file is on disk.
   *
   * @throws InputException if it is nowhere
   */
  public static Path location(IFile file) {
    return WorkspaceFiles.path(file)
        .orElseThrow(
            () ->
                new InputException(
                    SourceLocation.of(file.getName()), "its project is no longer there", ""));
  }

  private static Optional<IFile> model(IFile result, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path path = location(result).resolveSibling(name).normalize();
      Optional<IFile> known = WorkspaceFiles.find(path);
      return known.isPresent() || !Files.isRegularFile(path)
          ? known
          : Optional.of(WorkspaceFiles.adopt(path));
    } catch (InvalidPathException | CoreException unusable) {
      return Optional.empty();
    }
  }
}
