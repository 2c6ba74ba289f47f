package org.goalpost.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileFaults;
import org.goalpost.io.FileNames;

/** Imports, loads and exports through the installed formats. */
public final class Formats {
  private Formats() {}

  /**
   * Turns a foreign file into a model.
   *
   * @throws InputException if the format is unknown, or a file cannot be used
   */
  public static void importFile(Path file, String id, Path model, Consumer<Diagnostic> warnings) {
    Extension<Format> importer = named(id, Format.Importer.class, "import");
    refuseSame(file, model);
    String text =
        importer.call(
            format -> {
              try {
                return ((Format.Importer) format).toModel(file, warnings);
              } catch (IOException e) {
                throw FileFaults.reading(file, e);
              }
            });
    AtomicFile.writeText(model, text);
  }

  /**
   * Writes a model as a foreign file.
   *
   * @throws InputException if the format is unknown, or a file cannot be used
   */
  public static void export(Path model, String id, Path file, Consumer<Diagnostic> warnings) {
    Extension<Format> exporter = named(id, Format.Exporter.class, "export");
    refuseSame(model, file);
    Problem problem = ModelFile.open(model).compile();
    problem.warnings().forEach(warnings);
    exporter.call(
        format -> {
          AtomicFile.write(
              file, out -> ((Format.Exporter) format).export(model, problem, out, warnings));
          return file;
        });
  }

  /** The ids of the formats that do one job, such as {@code Format.Importer.class}. */
  public static List<String> ids(Class<? extends Format> job) {
    return Extensions.formats().all().stream()
        .filter(format -> does(format, job))
        .map(Extension::id)
        .toList();
  }

  static Optional<Extension<Format>> loaderOf(Path file) {
    if (FileNames.isModel(file)) {
      return Optional.empty();
    }
    return Extensions.formats().all().stream()
        .filter(format -> does(format, Format.Loader.class))
        .filter(format -> FileNames.hasEnding(file, format.call(Format::fileExtensions)))
        .findFirst();
  }

  private static Extension<Format> named(String id, Class<? extends Format> job, String verb) {
    Optional<Extension<Format>> format = Extensions.formats().find(id);
    if (format.isPresent() && job.isInstance(format.get().get())) {
      return format.get();
    }
    boolean direct =
        job == Format.Importer.class
            && format.filter(f -> does(f, Format.Loader.class)).isPresent();
    throw new InputException(
        "there is no format '" + id + "' to " + verb,
        direct
            ? "Such a file needs no import: solve it as it is."
            : Suggestions.advice(id, ids(job)));
  }

  /** A plug-in that cannot be loaded does nothing, and {@code list} says why. */
  private static boolean does(Extension<Format> format, Class<? extends Format> job) {
    try {
      return job.isInstance(format.get());
    } catch (PluginException e) {
      return false;
    }
  }

  private static void refuseSame(Path source, Path target) {
    try {
      if (Files.exists(target) && Files.isSameFile(source, target)) {
        throw new InputException(
            SourceLocation.of(target.toString()),
            "the output would replace the file that it is made from",
            "Give it another name.");
      }
    } catch (IOException e) {
      throw FileFaults.reading(source, e);
    }
  }
}
