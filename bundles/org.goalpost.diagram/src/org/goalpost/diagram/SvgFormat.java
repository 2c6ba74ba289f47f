package org.goalpost.diagram;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;
import org.goalpost.io.FileNames;

/** Serves {@code export --to svg}. */
public final class SvgFormat implements Format.Exporter {
  @Override
  public List<String> fileExtensions() {
    return List.of("svg");
  }

  @Override
  public void export(Path source, Problem problem, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    if (!FileNames.isModel(source)) {
      throw new InputException(
          SourceLocation.of(source.toString()), "only a .goal model has a diagram", "");
    }
    out.write(
        new Pictures(source, warnings).svg(Optional.empty()).getBytes(StandardCharsets.UTF_8));
  }
}
