package org.goalpost.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.goalpost.testing.Repository;
import org.osgi.framework.BundleException;

/** One folder of {@code bundles}, as its manifest describes it. */
record BundleSource(String name, Map<String, String> headers) {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  static List<BundleSource> all() {
    List<BundleSource> bundles = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Repository.root().resolve("bundles"))) {
      for (Path folder : folders.filter(f -> Files.exists(f.resolve(MANIFEST))).sorted().toList()) {
        try (InputStream manifest = Files.newInputStream(folder.resolve(MANIFEST))) {
          Map<String, String> headers =
              ManifestElement.parseBundleManifest(manifest, new HashMap<>());
          bundles.add(new BundleSource(folder.getFileName().toString(), headers));
        }
      }
    } catch (IOException | BundleException unreadable) {
      throw new IllegalStateException(unreadable);
    }
    return bundles;
  }

  Path folder() {
    return Repository.root().resolve("bundles").resolve(name);
  }

  List<ManifestElement> clauses(String header) {
    try {
      ManifestElement[] clauses = ManifestElement.parseHeader(header, headers.get(header));
      return clauses == null ? List.of() : List.of(clauses);
    } catch (BundleException malformed) {
      throw new IllegalStateException(name + ": " + header, malformed);
    }
  }

  List<String> values(String header) {
    return clauses(header).stream().map(ManifestElement::getValue).toList();
  }

  /**
   * Bundles that it requires, and packages that it imports: ours by the bundle that exports them.
   */
  Set<String> dependencies(List<BundleSource> bundles) {
    Set<String> names = new TreeSet<>(values("Require-Bundle"));
    for (String imported : values("Import-Package")) {
      names.add(
          bundles.stream()
              .filter(bundle -> bundle.values("Export-Package").contains(imported))
              .map(BundleSource::name)
              .findFirst()
              .orElse(imported));
    }
    return names;
  }

  /** The text of each Java file that is written by hand. */
  List<String> sources() {
    try (Stream<Path> files = Files.walk(folder().resolve("src"))) {
      return files
          .map(Path::toString)
          .filter(file -> file.endsWith(".java"))
          .map(this::text)
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The text of one of its files; empty if there is no such file. */
  String text(String file) {
    try {
      Path path = folder().resolve(file);
      return Files.exists(path) ? Files.readString(path) : "";
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
