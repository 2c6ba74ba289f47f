package org.goalpost.format.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;

/** CPLEX's LP format. */
public final class LpFormat implements Format.Loader, Format.Exporter {
  @Override
  public List<String> fileExtensions() {
    return List.of("lp");
  }

  @Override
  public Problem load(Path file) {
    return LpReader.read(Source.of(file));
  }

  @Override
  public void export(Path source, Problem problem, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    LpWriter.write(problem, out, warnings);
  }
}
