package org.goalpost.product;

import static org.goalpost.product.Shell.GOALPOST;
import static org.goalpost.product.Shell.SMALL_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One folder holds the guide's method among plug-ins that are broken in every way we know. */
class DropinTest {
  private static final String SOLVE = "public Answer solve(Program p, Limits l, SolverMonitor m) ";

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void dropIn() throws IOException {
    String guide = Files.readString(Repository.root().resolve("docs/plugins.md"));
    PluginJar method = PluginJar.of("single", snippet(guide, "xml", 1), snippet(guide, "java", 1));
    PluginJar.of("prices", snippet(guide, "xml", 2), snippet(guide, "java", 2))
        .write(folder.resolve("prices.jar"));
    method.write(folder.resolve("single.jar"));
    Files.copy(folder.resolve("single.jar"), folder.resolve("twice.jar"));

    Files.writeString(folder.resolve("damaged.jar"), "<html>404</html>");
    PluginJar.of("typo", "<plugin><extension></plugin>", "").write(folder.resolve("typo.jar"));
    new PluginJar("org.example.plain", "org.goalpost.core", "<plugin/>", "")
        .write(folder.resolve("plain.jar"));
    new PluginJar("org.example.needy;singleton:=true", "org.example.absent", "<plugin/>", "")
        .write(folder.resolve("needy.jar"));
    new PluginJar("org.goalpost.core;singleton:=true", "org.goalpost.core", "<plugin/>", "")
        .write(folder.resolve("impostor.jar"));

    new PluginJar("com.google.gson", "org.goalpost.core", "", "")
        .write(folder.resolve("other-gson.jar"));

    PluginJar.solver("throws", SOLVE + "{ throw new IllegalStateException(\"no licence\"); }")
        .write(folder.resolve("throws.jar"));
    PluginJar.solver("lies", SOLVE + "{ return Answer.optimal(new double[] {999, 999}); }")
        .write(folder.resolve("lies.jar"));
    PluginJar.solver(
            "native", "static { System.loadLibrary(\"absent\"); }" + SOLVE + "{return null;}")
        .write(folder.resolve("native.jar"));
    shell = Shell.in(folder).with("GOALPOST_DROPINS", folder);
  }

  @Test
  void theGuidesMethodWorksAndEveryBrokenPluginIsNamed() {
    Shell.Ended solved =
        shell.run(
            GOALPOST, "solve", SMALL_MODEL, "--method", "single", "--set", "rank=1", "--json");
    assertEquals(60, solved.objective(0, "profit"), 1e-6);
    solved.saying(
        "damaged.jar is left out: it is damaged",
        "typo.jar is left out: its plugin.xml is malformed",
        "plain.jar is left out: its Bundle-SymbolicName must end in ;singleton:=true",
        "needy.jar is left out: Unresolved requirement: Import-Package: org.example.absent",
        "impostor.jar is left out: org.goalpost.core is already installed",
        "single.jar is the same plug-in",
        "solver native (plug-in org.example.native) could not be loaded");
    assertFalse(solved.err().contains("\tat "), solved.err());
    assertFalse(solved.err().contains("other-gson"), "another version of a library is welcome");
  }

  @Test
  void theGuidesFormatImports() throws IOException {
    Files.writeString(folder.resolve("offers.txt"), "A 20\nB 15\n");
    shell.run(GOALPOST, "import", "offers.txt", "--as", "prices", "-o", "offers.goal").expect(0);
    assertEquals(15, shell.run(GOALPOST, "solve", "offers.goal", "--json").objective(0, "price"));
  }

  @Test
  void aPluginStopsBeforeThePlatformThatItNeeds(@TempDir Path own) throws IOException {
    new PluginJar(
            "org.example.tidy;singleton:=true",
            "org.osgi.framework,org.eclipse.equinox.app",
            """
            <plugin><extension id="app" point="org.eclipse.core.runtime.applications">
              <application><run class="org.example.Tidy"/></application>
            </extension></plugin>
            """,
            """
            package org.example;
            import org.eclipse.equinox.app.*;
            import org.osgi.framework.*;
            public class Tidy implements IApplication, BundleActivator {
              public Object start(IApplicationContext context) { return EXIT_OK; }
              public void stop() {}
              public void start(BundleContext context) {}
              public void stop(BundleContext context) {
                boolean there = org.eclipse.core.runtime.Platform.getExtensionRegistry() != null;
                System.err.println("The registry is " + (there ? "still there" : "gone"));
              }
            }
            """,
            """
            Require-Bundle: org.eclipse.core.runtime
            Bundle-Activator: org.example.Tidy
            Bundle-ActivationPolicy: lazy
            """)
        .write(own.resolve("tidy.jar"));
    Shell.in(own)
        .with("GOALPOST_DROPINS", own)
        .run(GOALPOST, "-application", "org.example.tidy.app")
        .expect(0)
        .saying("The registry is still there");
  }

  @Test
  void theListSurvivesASolverThatCannotLoad() {
    shell.run(GOALPOST, "list", "solvers").expect(0).saying("highs", "throws", "no absent in");
  }

  @Test
  void aSolverThatThrowsIsNamed() {
    Shell.Ended failed = shell.run(GOALPOST, "solve", SMALL_MODEL, "--solver", "throws").expect(3);
    failed.saying("solver throws (plug-in org.example.throws) failed", "no licence");
    assertFalse(failed.err().contains("\tat "), failed.err());
  }

  @Test
  void aWrongAnswerIsNeverShown() {
    Shell.Ended failed = shell.run(GOALPOST, "solve", SMALL_MODEL, "--solver", "lies").expect(3);
    assertEquals("", failed.saying("solver lies").out());
  }

  private static String snippet(String page, String language, int number) {
    return page.split("```" + language + "\n", -1)[number].split("```", -1)[0];
  }
}
