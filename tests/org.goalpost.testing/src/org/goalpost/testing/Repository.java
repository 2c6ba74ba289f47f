package org.goalpost.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout that the tests run in. */
public final class Repository {
  private Repository() {}

  /** The top folder of the checkout. */
  public static Path root() {
    Path start = Path.of(System.getProperty("goalpost.root", "")).toAbsolutePath().normalize();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("bundles/org.goalpost.core"))) {
        return folder;
      }
    }
    throw new IllegalStateException(start + " is not inside a Goalpost checkout");
  }

  /** A file in {@code examples}, such as {@code wine.goal}. */
  public static Path example(String name) {
    return root().resolve("examples").resolve(name);
  }
}
