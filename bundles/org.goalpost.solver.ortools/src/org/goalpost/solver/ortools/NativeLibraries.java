package org.goalpost.solver.ortools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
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
  private static final String ARTIFACT = "ortools-linux-x86-64";
  private static final String HIGHS = "libhighs.so.1";
  private static final String SCIP = "libscip.so.10.0";
  private static final String FOLDER = "/" + ARTIFACT + "/";
  private static final Set<String> LOADED = new HashSet<>();

  private NativeLibraries() {}

  /** Why the libraries cannot run here; loads nothing. */
  static Optional<String> obstacle() {
    String system = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
    return system.equals("Linux on amd64")
        ? Optional.empty()
        : Optional.of("This build has OR-Tools for Linux on amd64 only, not for " + system + ".");
  }

  static void loadHighs() {
    load("highs", folder -> unpack(folder, HIGHS), folder -> HighsApi.bind(folder.resolve(HIGHS)));
  }

  static void loadScip() {
    load(
        "scip",
        folder -> unpack(folder, SCIP, "libz.so.1"),
        folder -> ScipApi.bind(folder.resolve(SCIP)));
  }

  static void loadOrTools() {
    load(
        "ortools",
        NativeLibraries::unpackAll,
        folder -> System.load(folder.resolve("libjniortools.so").toString()));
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
    String name = "/META-INF/maven/com.google.ortools/" + ARTIFACT + "/pom.properties";
    try (InputStream in = resource(name).openStream()) {
      properties.load(in);
    }
    return properties.getProperty("version") + "-linux-x86-64";
  }

  private static void unpack(Path folder, String... libraries) throws IOException {
    for (String library : libraries) {
      try (InputStream in = resource(FOLDER + library).openStream()) {
        Files.copy(in, folder.resolve(library));
      }
    }
  }

  private static void unpackAll(Path folder) throws IOException {
    URL jar =
        resource(FOLDER + HIGHS).openConnection() instanceof JarURLConnection onClassPath
            ? onClassPath.getJarFileURL()
            : resource("/lib/" + ARTIFACT + ".jar");
    try (ZipInputStream in = new ZipInputStream(new BufferedInputStream(jar.openStream()))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String name = entry.getName();
        if (name.startsWith(ARTIFACT) && !entry.isDirectory()) {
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
