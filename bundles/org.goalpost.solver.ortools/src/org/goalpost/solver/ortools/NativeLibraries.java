package org.goalpost.solver.ortools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.goalpost.core.solver.SolverException;

/**
 * The native code in OR-Tools' jar. Its own loader fails in OSGi, and unpacks 70 MB on every start.
 * HiGHS and SCIP are unpacked and loaded apart from the rest, since most runs need nothing else.
 */
final class NativeLibraries {
  private static final String SYSTEM = System.getProperty("os.name");
  private static final String PROCESSOR = System.getProperty("os.arch");
  private static final Optional<NativeBuild> BUILD =
      NativeBuild.of(SYSTEM, PROCESSOR)
          .filter(b -> NativeLibraries.class.getResource(b.resource(last(b.highs()))) != null);
  private static final Set<String> LOADED = new HashSet<>();

  private NativeLibraries() {}

  /** Why the libraries cannot run here; loads nothing. */
  static Optional<String> obstacle() {
    return BUILD.isPresent()
        ? Optional.empty()
        : Optional.of("This build has no OR-Tools for " + SYSTEM + " on " + PROCESSOR + ".");
  }

  static void loadHighs() {
    List<String> names = build().highs();
    load("highs", to -> unpack(to, names), folder -> HighsApi.bind(folder.resolve(last(names))));
  }

  static void loadScip() {
    List<String> names = build().scip();
    load("scip", to -> unpack(to, names), folder -> ScipApi.bind(folder.resolve(last(names))));
  }

  static void loadOrTools() {
    load(
        "ortools",
        NativeLibraries::unpackAll,
        folder -> build().orTools().forEach(name -> System.load(folder.resolve(name).toString())));
  }

  private static NativeBuild build() {
    return BUILD.orElseThrow(() -> new SolverException(obstacle().orElseThrow()));
  }

  private static String last(List<String> names) {
    return names.get(names.size() - 1);
  }

  /** The libraries of a part find each other in the folder that they were loaded from. */
  private static synchronized void load(
      String part, LibraryCache.Contents contents, Consumer<Path> loader) {
    if (LOADED.contains(part)) {
      return;
    }
    try {
      LibraryCache.ofUser().load(part + "-" + version(), contents, loader);
      LOADED.add(part);
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new SolverException(
          "its native library could not be loaded ("
              + e.getMessage()
              + "); set XDG_CACHE_HOME to a folder where programs can be written and run",
          e);
    }
  }

  private static String version() throws IOException {
    Properties properties = new Properties();
    String name = "/META-INF/maven/com.google.ortools/" + build().artifact() + "/pom.properties";
    try (InputStream in = resource(name).openStream()) {
      properties.load(in);
    }
    return properties.getProperty("version") + build().artifact().replace("ortools", "");
  }

  private static void unpack(Path folder, List<String> libraries) throws IOException {
    for (String library : libraries) {
      try (InputStream in = resource(build().resource(library)).openStream()) {
        Files.copy(in, folder.resolve(library));
      }
    }
  }

  private static void unpackAll(Path folder) throws IOException {
    URL jar =
        resource(build().resource(last(build().highs()))).openConnection()
                instanceof JarURLConnection onClassPath
            ? onClassPath.getJarFileURL()
            : resource("/lib/" + build().artifact() + ".jar");
    try (ZipInputStream in = new ZipInputStream(new BufferedInputStream(jar.openStream()))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String name = entry.getName();
        if (name.startsWith(build().artifact()) && !entry.isDirectory()) {
          Files.copy(in, folder.resolve(name.substring(name.lastIndexOf('/') + 1)));
        }
      }
    }
  }

  private static URL resource(String name) throws IOException {
    URL found = NativeLibraries.class.getResource(name);
    if (found == null) {
      throw new IOException(name + " is missing from the installation");
    }
    return found;
  }
}
