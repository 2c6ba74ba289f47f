package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's own script, over a stand-in for Maven whose product prints its arguments. */
class CheckoutScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      case $* in
        *package)
          echo built >>../builds
          sleep 0.2
          [ ! -e ../broken ] || { echo '[INFO] BUILD FAILURE'; echo '[ERROR] A.java:3: oops'; exit 1; }
          home=releng/product/target/products/goalpost/linux/gtk/x86_64
          mkdir -p $home/configuration
          printf '#!/bin/sh\\necho "ran $*"\\n' >$home/goalpost
          chmod +x $home/goalpost ;;
        *part=ui*) [ ! -e ../frozen ] ;;
        *'-pl tests'*)
          mkdir -p tests/target/headless/surefire-reports
          cp ../TEST-* tests/target/headless/surefire-reports ;;
        *) [ ! -e ../untidy ] ;;
      esac
      """;

  @TempDir Path folder;
  private Shell shell;
  private Path goalpost;

  @BeforeEach
  void checkOut() throws IOException {
    for (String file :
        new String[] {
          "pom.xml",
          ".mvn/a",
          "bundles/a/src/A.java",
          "features/a",
          "releng/product/a",
          "releng/target/a",
          "tests/org.goalpost.a.tests/a"
        }) {
      write("my checkout/" + file, "");
    }
    assertTrue(write("my checkout/mvnw", MAVEN).toFile().setExecutable(true));
    goalpost = folder.resolve("my checkout/goalpost");
    // The system's tools are stand-ins too, so that nothing is installed.
    for (String name : new String[] {"xvfb-run", "xauth", "fc-list", "ldconfig"}) {
      tool(name, "echo libgtk-3.so libXtst.so");
    }
    tool("apt-get", "echo \"$*\" >>apt-calls");
    shell =
        Shell.in(folder)
            .with("GOALPOST_GLPK_PREFIX", folder)
            .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Path root = Repository.root();
    shell.run("cp", root.resolve("goalpost"), goalpost).expect(0);
    shell.run("cp", "-R", root.resolve("releng/scripts"), "my checkout/releng").expect(0);
  }

  @Test
  void itBuildsOnlyWhenSourcesOrGlpkChange() throws IOException {
    assertBuilds(1);
    write("my checkout/bundles/a/src/A.java", "");
    write("my checkout/bundles/a/target/A.class", "made");
    write("my checkout/README.md", "words");
    assertBuilds(1);
    write("my checkout/bundles/a/src/A.java", "class A {}");
    assertBuilds(2);
    write("share/java/glpk-java.jar", "");
    assertBuilds(3);
    assertBuilds(3);
  }

  @Test
  void twoCommandsShareOneBuild() throws IOException {
    CompletableFuture<Shell.Ended> other =
        CompletableFuture.supplyAsync(() -> shell.run(goalpost, "list"));
    assertBuilds(1);
    assertEquals("ran list\n", other.join().expect(0).out());
    assertBuilds(1);
  }

  @Test
  void aFailedBuildIsShownAndTriedAgain() throws IOException {
    Path broken = write("broken", "");
    assertEquals("", shell.run(goalpost, "list").expect(3).saying("A.java:3: oops").out());
    Files.delete(broken);
    assertBuilds(2);
  }

  @Test
  void theTestsEndWithTheirTally() throws IOException {
    assertTally(1, "0 passed, 1 failed, 0 skipped");
    write(
        "TEST-a.xml",
        "<testsuite name=\"a\" tests=\"7\" errors=\"0\" skipped=\"2\" failures=\"0\">");
    assertTally(0, "5 passed, 0 failed, 2 skipped");
    Path frozen = write("frozen", "");
    assertTally(1, "5 passed, 1 failed, 2 skipped");
    Files.delete(frozen);
    write("untidy", "");
    assertTally(1, "5 passed, 1 failed, 2 skipped");
    write(
        "TEST-b.xml",
        "<testsuite name=\"b\" tests=\"4\" errors=\"1\" skipped=\"0\" failures=\"2\">");
    assertTally(1, "6 passed, 4 failed, 2 skipped");
    shell.run(goalpost, "test", "nothing").expect(2).saying("usage: goalpost test", "  a\n");
  }

  @Test
  void aFailureIsNamedJustAboveTheTally() throws IOException {
    write("TEST-a.xml", "<testsuite name=\"a\" tests=\"2\" failures=\"1\">");
    String failure = "SumTest.adds <<< FAILURE!\nexpected 2 but was 3\n";
    write("TEST-a.txt", "Tests run: 2 <<< FAILURE! -- in SumTest\n" + failure);
    assertTally(1, "What failed:\n" + failure + "1 passed, 1 failed, 0 skipped");
  }

  @Test
  void theTestsGetWhatTheyLackOrSayHow() throws IOException {
    tool("ldconfig", "echo libXtst.so");
    tool("id", "echo 1000");
    tool("sudo", "exit 1");
    shell.run(goalpost, "test").expect(2).saying("sudo apt-get install -y libgtk-3-0\n");
    assertFalse(Files.exists(folder.resolve("apt-calls")));

    tool("id", "echo 0");
    shell.run(goalpost, "test").saying("Installing libgtk-3-0");
    assertTrue(Files.readString(folder.resolve("apt-calls")).endsWith(" libgtk-3-0\n"));
  }

  private void tool(String name, String script) throws IOException {
    assertTrue(write("bin/" + name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
  }

  private void assertTally(int status, String tally) {
    String out = shell.run(goalpost, "test").expect(status).out();
    assertTrue(out.endsWith(tally + "\n"), out);
  }

  private void assertBuilds(int count) throws IOException {
    assertEquals("ran solve a b\n", shell.run(goalpost, "solve", "a b").expect(0).out());
    assertEquals(count, Files.readAllLines(folder.resolve("builds")).size());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
