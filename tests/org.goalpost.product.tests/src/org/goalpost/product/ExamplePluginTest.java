package org.goalpost.product;

import static org.goalpost.product.Shell.SMALL_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plugins.md with examples/solver-plugin, whose build runs the solver contract. */
class ExamplePluginTest {
  @TempDir static Path jars;
  private static Path jar;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    Path example = Repository.example("solver-plugin");
    Shell.in(jars)
        .run(Repository.root().resolve("mvnw"), "-B", "-f", example, "package")
        .expect(0)
        .saying("Running org.example.ojalgo.OjAlgoSolverTest");
    try (Stream<Path> built = Files.list(example.resolve("target"))) {
      Path[] found = built.filter(file -> file.toString().endsWith(".jar")).toArray(Path[]::new);
      assertEquals(1, found.length);
      jar = Files.copy(found[0], Files.createDirectory(jars.resolve("plugins")).resolve("a.jar"));
    }
  }

  @Test
  void droppedInItSolvesTheWineNetwork() {
    Path wine = Repository.example("wine.goal");
    Shell.Ended solved =
        Shell.in(folder)
            .with("GOALPOST_DROPINS", jar.getParent())
            .run(
                Shell.GOALPOST,
                "solve",
                wine,
                "--method",
                "payoff",
                "--solver",
                "ojalgo",
                "--json");
    assertEquals("ojalgo", solved.json().get("solver").getAsString());
    assertEquals(1_853_384.55, solved.objective(0, "cost"), 1);
  }

  @Test
  @Tag("slow")
  void itComesAndGoesWithItsJar() throws IOException {
    Shell shell = Shell.in(folder);
    Path goalpost = shell.copyOfInstallation("product");
    assertAbsent(shell, goalpost);
    Path dropped = Files.copy(jar, goalpost.resolveSibling("dropins").resolve("ojalgo.jar"));
    assertSolves(shell, goalpost);
    Files.delete(dropped);
    assertAbsent(shell, goalpost);
  }

  @Test
  void itInstallsFromAnUpdateSite() throws IOException {
    Shell shell = Shell.in(folder);
    Path goalpost = shell.copyOfInstallation("product");
    install(shell, goalpost);
    assertSolves(shell, goalpost);
  }

  @Test
  @Tag("slow")
  void aUserInstallsItOverAReadOnlyProductAndRemovesIt() throws IOException {
    Shell shell =
        Shell.in(folder)
            .with("XDG_DATA_HOME", folder.resolve("data"))
            .with("XDG_CACHE_HOME", folder.resolve("cache"));
    Path goalpost = shell.copyOfInstallation("read only");
    shell.run("chmod", "-R", "a-w", goalpost.getParent()).expect(0);
    install(shell, goalpost);
    assertSolves(shell, goalpost);
    assertAbsent(shell.with("XDG_DATA_HOME", folder.resolve("another user")), goalpost);
    director(shell, goalpost, "-uninstallIU");
    assertAbsent(shell, goalpost);
  }

  private void install(Shell shell, Path goalpost) {
    String publisher = "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher";
    shell
        .run(
            goalpost,
            "-application",
            publisher,
            "-source",
            jars,
            "-metadataRepository",
            site(),
            "-artifactRepository",
            site(),
            "-publishArtifacts")
        .expect(0);
    director(shell, goalpost, "-installIU");
  }

  private void director(Shell shell, Path goalpost, String action) {
    String director = "org.eclipse.equinox.p2.director";
    shell
        .run(
            goalpost, "-application", director, "-repository", site(), action, "org.example.ojalgo")
        .expect(0);
  }

  private String site() {
    return "file:" + folder.resolve("site");
  }

  private static void assertSolves(Shell shell, Path goalpost) {
    Shell.Ended solved = shell.run(goalpost, "solve", SMALL_MODEL, "--solver", "ojalgo", "--json");
    assertEquals(60, solved.objective(0, "profit"), 1e-6);
  }

  private static void assertAbsent(Shell shell, Path goalpost) {
    assertFalse(shell.run(goalpost, "list", "solvers").saying("highs").out().contains("ojalgo"));
  }
}
