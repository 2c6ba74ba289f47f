package org.goalpost.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Suggestions;

/** Puts the file system's failures in the user's words. */
public final class FileFaults {
  private FileFaults() {}

  /** Refuses a path that is not there, or is a folder. */
  public static void requireFile(Path file) {
    if (Files.isDirectory(file) || !Files.exists(file)) {
      throw reading(file, new NoSuchFileException(file.toString()));
    }
  }

  /** Why a file could not be read. */
  public static InputException reading(Path file, IOException fault) {
    SourceLocation place = SourceLocation.of(file.toString());
    if (Files.isDirectory(file)) {
      return new InputException(place, "this is a folder, not a file", "Name a file inside it.");
    }
    if (fault instanceof NoSuchFileException) {
      return new InputException(place, "there is no such file", neighbour(file));
    }
    return new InputException(place, "the file cannot be read: " + reason(fault), "");
  }

  /** Why a file or folder could not be written. */
  public static InputException writing(Path file, IOException fault) {
    return new InputException(
        SourceLocation.of(file.toString()),
        "cannot write here: " + reason(fault),
        "Choose another place.");
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (fault instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is a file, not a folder";
    }
    String reason =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return reason == null || reason.isEmpty()
        ? "the system gives no reason"
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }

  private static String neighbour(Path missing) {
    String name = String.valueOf(missing.getFileName());
    List<String> names = new ArrayList<>();
    Path folder = Objects.requireNonNullElse(missing.getParent(), Path.of(""));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      entries.forEach(entry -> names.add(String.valueOf(entry.getFileName())));
    } catch (IOException e) {
      return "Check the name of its folder.";
    }
    names.sort(null);
    return Suggestions.closest(name, names)
        .or(() -> names.stream().filter(other -> other.startsWith(name + ".")).findFirst())
        .map(other -> "Did you mean " + missing.resolveSibling(other) + "?")
        .orElse("Check the name.");
  }
}
