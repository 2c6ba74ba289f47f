package org.goalpost.format.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;

/** The MPS format, in which the first N row is the objective. */
public final class MpsFormat implements Format.Loader, Format.Exporter {
  @Override
  public List<String> fileExtensions() {
    return List.of("mps");
  }

  @Override
  public Problem load(Path file) {
    return MpsReader.read(Source.of(file), false);
  }

  @Override
  public void export(Path source, Problem problem, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    MpsWriter.write(problem, out, warnings);
  }
}
