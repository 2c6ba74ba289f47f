package org.goalpost.solver.ortools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keeps unpacked native libraries outside the installation, which may be read-only. A folder gets
 * its final name in one step, so a process that starts at the same time never sees half of it.
 */
final class LibraryCache {
  /** Writes the libraries into an empty folder. */
  @FunctionalInterface
  interface Contents {
    void writeTo(Path folder) throws IOException;
  }

  private final Path root;

  LibraryCache(Path root) {
    this.root = root.toAbsolutePath();
  }

  static LibraryCache ofUser() {
    String chosen = System.getenv("XDG_CACHE_HOME");
    Path cache =
        chosen == null || chosen.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(chosen);
    // Java gives "?" as the home of a user who has none; that must not become a folder here.
    return new LibraryCache(
        cache.isAbsolute() ? cache.resolve("goalpost").resolve("native") : Path.of("/dev/null"));
  }

  /** Loads from the cache; or from a temporary copy, if the cache is read-only or damaged. */
  void load(String name, Contents contents, Consumer<Path> loader) throws IOException {
    try {
      loader.accept(cached(name, contents));
    } catch (IOException | UnsatisfiedLinkError unusable) {
      Path folder = Files.createTempDirectory("goalpost-" + name).toAbsolutePath();
      try {
        contents.writeTo(folder);
        loader.accept(folder);
      } finally {
        delete(folder);
      }
    }
  }

  private Path cached(String name, Contents contents) throws IOException {
    Path folder = root.resolve(name);
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path draft = Files.createTempDirectory(Files.createDirectories(root), name + ".");
    try {
      contents.writeTo(draft);
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      delete(draft);
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    }
    return folder;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
