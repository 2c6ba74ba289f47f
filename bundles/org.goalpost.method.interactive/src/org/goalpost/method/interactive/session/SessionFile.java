package org.goalpost.method.interactive.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.DecodedText;
import org.goalpost.io.FileNames;
import org.goalpost.io.run.Request;

/** Where an exploration is kept. It never writes over what somebody else has written there. */
public final class SessionFile {
  /** How the name of such a file ends. */
  public static final String SUFFIX = ".session";

  private final Session opened;
  private final Request request;
  private Path path;
  private String seen;

  private SessionFile(Path path, Request asked) {
    this.path = path;
    seen = textOf(path);
    opened = seen.isBlank() ? Session.of(asked, path) : SessionText.read(seen, path.toString());
    request = opened.resume(asked, SourceLocation.of(path.toString()));
  }

  /**
   * Resumes what a file holds, or else prepares to save a new exploration there.
   *
   * @throws InputException if it holds something else, or an exploration with other settings
   */
  public static SessionFile open(Path file, Request request) {
    return new SessionFile(file, request);
  }

  /**
   * The model that a saved exploration names.
   *
   * @throws InputException if the file is none, or the model is not there
   */
  public static Path modelOf(Path file) {
    String name = SessionText.read(DecodedText.read(file).text(), file.toString()).model();
    if (name.isEmpty() || name.contains("\0") || !Files.isRegularFile(file.resolveSibling(name))) {
      throw new InputException(
          SourceLocation.of(file.toString()),
          "its model '" + name + "' is not there",
          "Correct the line that starts with model.");
    }
    return file.resolveSibling(name).normalize();
  }

  /** An unused name in the request's output folder, or else in {@code results} beside the model. */
  public static Path suggest(Request request) {
    String model = FileNames.stem(request.model());
    Path folder = request.out().orElse(request.model().resolveSibling("results"));
    return unused(folder.resolve(model + "-" + request.method() + SUFFIX));
  }

  /** The request, with the settings that were saved. */
  public Request request() {
    return request;
  }

  /** Where it is saved now. */
  public Path path() {
    return path;
  }

  /** Whether there is anything in the file. */
  public boolean exists() {
    return !seen.isBlank();
  }

  History history() {
    return opened.history();
  }

  /** Saves it whole. A failure is only a warning, since the dialogue can still go on. */
  void save(History history, Consumer<String> warnings) {
    try {
      String found = textOf(path);
      if (!found.isBlank() && !found.equals(seen)) {
        Path taken = path;
        path = unused(taken);
        warnings.accept(taken + " was changed meanwhile, so this exploration goes on in " + path);
      }
      String text = SessionText.write(opened.with(history));
      AtomicFile.writeText(path, text);
      seen = text;
    } catch (InputException e) {
      warnings.accept(
          "This step is not saved. " + path + ": " + e.diagnostics().get(0).cause() + ".");
    }
  }

  private static String textOf(Path file) {
    return Files.exists(file) ? DecodedText.read(file).text() : "";
  }

  private static Path unused(Path wanted) {
    String stem = String.valueOf(wanted.getFileName()).replaceFirst("\\.session$", "");
    Path file = wanted;
    for (int copy = 2; Files.exists(file); copy++) {
      file = wanted.resolveSibling(stem + "-" + copy + SUFFIX);
    }
    return file;
  }
}
