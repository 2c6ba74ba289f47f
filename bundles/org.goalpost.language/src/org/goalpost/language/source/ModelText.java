package org.goalpost.language.source;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.DecodedText;
import org.jspecify.annotations.Nullable;

/**
 * The text of a model.
 *
 * @param file its name in messages
 * @param folder where its data files are; null if it has not been saved
 * @param doubt present if the file's code page had to be guessed
 */
public record ModelText(
    String file, @Nullable Path folder, String text, Optional<Diagnostic> doubt) {
  private static final int MOST_BYTES_IN_A_CHARACTER = 4;

  public ModelText(String file, @Nullable Path folder, String text) {
    this(file, folder, text, Optional.empty());
  }

  /** Reads a file in UTF-8, UTF-16 or a Windows code page, or throws an InputException. */
  public static ModelText read(Path file) {
    if (file.toFile().length() > (long) MOST_BYTES_IN_A_CHARACTER * Limit.CHARACTERS.most()) {
      throw new InputException(
          SourceLocation.of(file.toString()), Limit.CHARACTERS.exceeded(), Limit.MOVE_DATA);
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    DecodedText decoded = DecodedText.read(file);
    return new ModelText(file.toString(), folder, decoded.text(), decoded.doubt());
  }

  /** A model that is in no file. */
  public static ModelText of(String text) {
    return new ModelText("model.goal", null, text);
  }
}
