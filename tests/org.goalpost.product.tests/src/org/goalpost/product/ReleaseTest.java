package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clones what is committed, builds its archives, and installs them as a user would. */
@Tag("slow")
class ReleaseTest {
  private static final double LEAST_WINE_COST = 1_853_384.55;

  /** An Eclipse IDE that can install things, with none of Goalpost's libraries. */
  private static final String OTHER_PRODUCT =
      "org.eclipse.ui.ide.application,org.eclipse.ui.navigator.resources,org.eclipse.ui.themes,"
          + "org.eclipse.equinox.launcher,org.eclipse.equinox.simpleconfigurator,"
          + "org.eclipse.equinox.event,org.apache.felix.scr,tooling.osgi.bundle.default,"
          + "tooling.org.eclipse.update.feature.default,"
          + "toolinggtk.linux.x86_64org.eclipse.equinox.simpleconfigurator,"
          + "toolinggtk.linux.x86_64org.eclipse.equinox.common,"
          + "toolinggtk.linux.x86_64org.eclipse.equinox.event,"
          + "toolinggtk.linux.x86_64org.eclipse.core.runtime,"
          + "toolinggtk.linux.x86_64org.apache.felix.scr";

  @TempDir static Path folder;
  private static Shell shell;
  private static Path clone;

  @BeforeAll
  static void build() {
    shell = Shell.in(folder);
    clone = folder.resolve("a clone");
    shell.run("git", "clone", "file://" + Repository.root(), clone).expect(0);
    shell.run(clone.resolve("goalpost"), "dist", "out").expect(0);
    assertEquals("", shell.run("git", "-C", clone, "status", "--short").expect(0).out());
  }

  @Test
  void theLinuxArchiveRunsReadOnlyOnAPathWithSpaces() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my programs"));
    shell.run("tar", "-xzf", archive("linux-x86_64.tar.gz"), "-C", place).expect(0);
    shell.run("chmod", "-R", "a-w", place).expect(0);
    Shell user = shell.with("XDG_CACHE_HOME", folder.resolve("cache"));
    Path goalpost = place.resolve("goalpost/goalpost");
    Path wine = goalpost.resolveSibling("examples/wine.goal");
    Shell.Ended solved = user.run(goalpost, "solve", wine, "--method", "payoff", "--json");
    assertEquals(LEAST_WINE_COST, solved.objective(0, "cost"), 1);
    user.run(goalpost, "list", "solvers").expect(0).saying("libglpk-java");
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, goalpost, gtk.linux.x86_64, linux-x86-64",
    "macos-aarch64.tar.gz, goalpost, cocoa.macosx.aarch64, darwin-aarch64",
    "macos-x86_64.tar.gz, goalpost, cocoa.macosx.x86_64, darwin-x86-64",
    "windows-x86_64.zip, goalpost.cmd, win32.win32.x86_64, win32-x86-64"
  })
  void anArchiveHasThePartsOfItsSystem(String name, String launcher, String swt, String natives)
      throws IOException {
    Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
    String listing = shell.run(name.endsWith("zip") ? jar : "tar", "tf", archive(name)).out();
    List<String> files = listing.lines().toList();
    assertTrue(files.contains("goalpost/" + launcher));
    assertTrue(files.contains("goalpost/configuration/config.ini"));
    assertTrue(listing.contains("/plugins/org.eclipse.swt." + swt + "_"));
    assertEquals(
        List.of("ortools-" + natives + ".jar"),
        files.stream()
            .map(file -> file.substring(file.lastIndexOf('/') + 1))
            .filter(file -> file.matches("ortools-\\w+-.*"))
            .toList());
    assertFalse(listing.contains("glpk-java"));
  }

  @Test
  void theUpdateSiteInstallsIntoAnotherProduct() throws IOException {
    Path other = folder.resolve("other");
    Path director = shell.copyOfInstallation("director");
    String parts = "file:" + clone.resolve("releng/product/target/repository");
    install(director, other, parts, OTHER_PRODUCT);
    assertEquals(List.of(), matching(other.resolve("plugins"), "org.goalpost"));
    String site = "jar:file:" + archive("update-site.zip") + "!/";
    install(director, other, site, "org.goalpost.feature.feature.group");

    Shell.Ended solved =
        shell.run(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Dgoalpost.argc=3",
            "-Dgoalpost.arg.0=solve",
            "-Dgoalpost.arg.1=" + Shell.SMALL_MODEL,
            "-Dgoalpost.arg.2=--json",
            "-jar",
            matching(other.resolve("plugins"), "org.eclipse.equinox.launcher_").get(0),
            "-application",
            "org.goalpost.cli.application");
    assertEquals(60, solved.objective(0, "profit"), 1e-6);
  }

  private static void install(Path director, Path product, String repository, String units) {
    shell
        .run(
            director,
            "-application",
            "org.eclipse.equinox.p2.director",
            "-destination",
            product,
            "-bundlepool",
            product,
            "-profile",
            "Other",
            "-roaming",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-repository",
            repository,
            "-installIU",
            units)
        .expect(0);
  }

  private static Path archive(String ending) throws IOException {
    return matching(folder.resolve("out"), ending).get(0);
  }

  private static List<Path> matching(Path parent, String part) throws IOException {
    try (Stream<Path> files = Files.list(parent)) {
      return files.filter(file -> file.getFileName().toString().contains(part)).toList();
    }
  }
}
