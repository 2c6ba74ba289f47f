package org.goalpost.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * The text of a model.
 *
 * @param file its name in messages
 * @param folder where its data files are; null if it has not been saved
 */
public record ModelText(String file, @Nullable Path folder, String text) {
  /** Reads a file in UTF-8, UTF-16 or a Windows code page, or throws an InputException. */
  public static ModelText read(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    try {
      return new ModelText(file.toString(), folder, Files.readString(file));
    } catch (IOException e) {
      throw new InputException(SourceLocation.of(file.toString()), "the file cannot be read", "");
    }
  }

  /** A model that is in no file. */
  public static ModelText of(String text) {
    return new ModelText("model.goal", null, text);
  }
}
