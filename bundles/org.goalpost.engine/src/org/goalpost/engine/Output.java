package org.goalpost.engine;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileFaults;
import org.goalpost.io.result.Fingerprint;
import org.goalpost.io.result.ResultFiles;
import org.goalpost.io.result.SavedResult;
import org.goalpost.io.run.Request;
import org.goalpost.report.Gallery;
import org.goalpost.report.HtmlReport;

/** The files that a request asks for. Made before the run, to note the model as it was solved. */
public final class Output {
  private final Request request;
  private final String fingerprint;

  private Output(Request request, String fingerprint) {
    this.request = request;
    this.fingerprint = fingerprint;
  }

  /**
   * Prepares to write, and creates nothing yet.
   *
   * @throws InputException if the folder is plainly unusable, so that no long run is wasted
   */
  public static Output of(Request request) {
    request.out().ifPresent(Output::check);
    return new Output(request, request.out().isPresent() ? Fingerprint.of(request.model()) : "");
  }

  /**
   * Writes JSON, XLSX, CSV and the report, and returns them; nothing if no folder was named.
   *
   * @throws InputException if one cannot be written
   */
  public List<Path> write(Result result) {
    if (request.out().isEmpty()) {
      return List.of();
    }
    Path folder = request.out().get();
    Path model = request.model();
    SavedResult saved =
        new SavedResult(result, relative(model, folder), fingerprint, request.commandLine());
    List<Path> files = new ArrayList<>(ResultFiles.write(saved, folder));
    // The report draws on the model, which may have been edited during a long run.
    Optional<Path> drawn = Optional.of(model).filter(m -> Fingerprint.of(m).equals(fingerprint));
    files.add(folder.resolve("report.html"));
    AtomicFile.writeText(folder.resolve("report.html"), HtmlReport.of(result, drawn));
    files.addAll(Gallery.handouts(result, folder));
    return files;
  }

  /** So that a project can be moved with its results. */
  private static String relative(Path model, Path folder) {
    try {
      return Files.createDirectories(folder).toRealPath().relativize(model.toRealPath()).toString();
    } catch (IOException e) {
      return model.toAbsolutePath().toString();
    }
  }

  private static void check(Path folder) {
    Path nearest = folder.toAbsolutePath();
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest)) {
      throw FileFaults.writing(folder, new FileAlreadyExistsException(nearest.toString()));
    }
    if (!Files.isWritable(nearest)) {
      throw FileFaults.writing(folder, new AccessDeniedException(nearest.toString()));
    }
  }
}
