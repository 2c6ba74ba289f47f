package org.goalpost.testing;

import java.nio.file.Path;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;

/** Models from short texts, in which a semicolon and a space stand for a line break. */
public final class Models {
  private Models() {}

  /** A model that is in no file. */
  public static ParsedModel parse(String text) {
    return ParsedModel.of(ModelText.of(text.replace("; ", "\n")));
  }

  /** The problem that a text states. */
  public static Problem compile(String text) {
    return parse(text).compile();
  }

  /** The problem that a file states. */
  public static Problem compile(Path file) {
    return ParsedModel.of(ModelText.read(file)).compile();
  }
}
