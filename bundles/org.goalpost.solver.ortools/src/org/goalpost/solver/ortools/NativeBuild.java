package org.goalpost.solver.ortools;

import java.util.List;
import java.util.Optional;

/**
 * OR-Tools' native libraries for one system. Each list ends with the library that is wanted, after
 * those that it needs; Windows does not find those unless they are loaded first.
 */
record NativeBuild(String artifact, List<String> highs, List<String> scip, List<String> orTools) {
  /** The build for Java's {@code os.name} and {@code os.arch}. */
  static Optional<NativeBuild> of(String system, String processor) {
    boolean isIntel = processor.equals("amd64") || processor.equals("x86_64");
    if (system.equals("Linux") && isIntel) {
      return Optional.of(
          new NativeBuild(
              "ortools-linux-x86-64",
              List.of("libhighs.so.1"),
              List.of("libz.so.1", "libscip.so.10.0"),
              List.of("libjniortools.so")));
    }
    if (system.startsWith("Mac") && (isIntel || processor.equals("aarch64"))) {
      return Optional.of(
          new NativeBuild(
              isIntel ? "ortools-darwin-x86-64" : "ortools-darwin-aarch64",
              List.of("libhighs.1.dylib"),
              List.of("libz.1.dylib", "libscip.10.0.dylib"),
              List.of("libjniortools.dylib")));
    }
    if (system.startsWith("Windows") && isIntel) {
      String inOrder =
          "zlib1.dll bz2.dll abseil_dll.dll re2.dll libutf8_validity.dll libprotobuf.dll"
              + " highs.dll libscip.dll ortools.dll jniortools.dll";
      return Optional.of(
          new NativeBuild(
              "ortools-win32-x86-64",
              List.of("highs.dll"),
              List.of("zlib1.dll", "libscip.dll"),
              List.of(inOrder.split(" "))));
    }
    return Optional.empty();
  }

  /** Where a library is on the class path. */
  String resource(String library) {
    return "/" + artifact + "/" + library;
  }
}
