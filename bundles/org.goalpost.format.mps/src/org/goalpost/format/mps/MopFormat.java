package org.goalpost.format.mps;

import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;

/** The MPS format with one N row for each objective. */
public final class MopFormat implements Format.Loader {
  @Override
  public List<String> fileExtensions() {
    return List.of("mop");
  }

  @Override
  public Problem load(Path file) {
    return MpsReader.read(Source.of(file), true);
  }
}
