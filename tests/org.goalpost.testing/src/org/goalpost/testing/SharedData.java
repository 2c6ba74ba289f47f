package org.goalpost.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published data sets, which are kept beside the checkout in {@code ../shared/data}. */
public final class SharedData {
  private SharedData() {}

  /** The data folder, whether or not it exists. */
  public static Path folder() {
    return Repository.root().resolveSibling("shared").resolve("data");
  }

  /** A file or folder of the data. When it is absent, the calling test is skipped and says so. */
  public static Path path(String name) {
    Path path = folder().resolve(name);
    assumeTrue(Files.exists(path), () -> "the data set " + path + " is absent");
    return path;
  }
}
