package org.goalpost.ui.tests.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;

/** A third party's format: a file that holds one number, the limit of one variable. */
public final class LimitFormat implements Format.Importer {
  @Override
  public List<String> fileExtensions() {
    return List.of("limit");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) throws IOException {
    String limit = Files.readString(file).strip();
    if (!limit.matches("\\d+")) {
      throw new InputException(SourceLocation.of(file.toString()), "that is no limit", "");
    }
    return "model Limit\nvar x <= " + limit + "\nmaximize z: x\n";
  }
}
