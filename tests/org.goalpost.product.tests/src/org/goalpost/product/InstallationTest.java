package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path folder;

  @Test
  void twoFirstRunsAtOnceWorkReadOnlyOnAnAwkwardPath() throws IOException {
    Shell shell = Shell.in(folder).with("XDG_CACHE_HOME", folder.resolve("my cache"));
    Path goalpost = shell.copyOfInstallation("Program Files (é)");
    Path link = Files.createSymbolicLink(folder.resolve("link"), goalpost);
    Files.copy(Shell.SMALL_MODEL, folder.resolve("@ château *.goal"));
    shell.run("chmod", "-R", "a-w", goalpost.getParent()).expect(0);
    String before = listing(shell, goalpost);

    Supplier<Shell.Ended> solve =
        () -> shell.with("LC_ALL", "C").run(link, "solve", "./@ château *.goal", "--json");
    CompletableFuture<Shell.Ended> other = CompletableFuture.supplyAsync(solve);
    for (Shell.Ended solved : new Shell.Ended[] {solve.get(), other.join()}) {
      assertEquals(60, solved.objective(0, "profit"), 1e-6);
      assertEquals("", solved.err().replaceAll("(?m)^\\[\\d+ s].*\\R", ""), "beside progress");
    }
    assertEquals(before, listing(shell, goalpost));

    Path noFolder = Files.createFile(folder.resolve("file"));
    shell.with("XDG_CACHE_HOME", noFolder).run(link, "list").expect(3).saying("cannot be written");
  }

  @Test
  void itSaysWhatIsMissing() {
    Shell shell = Shell.in(folder).with("DISPLAY", "").with("WAYLAND_DISPLAY", "");
    shell.run(Shell.GOALPOST).expect(2).saying("needs a display");
    shell.run(Shell.GOALPOST, "absent.goal").expect(2).saying("absent.goal: there is no such file");
    shell.with("JAVA_HOME", folder).run(Shell.GOALPOST, "list").expect(3).saying("needs Java 17");
  }

  private static String listing(Shell shell, Path goalpost) {
    return shell.run("find", goalpost.getParent(), "-printf", "%p %T@\n").expect(0).out();
  }
}
