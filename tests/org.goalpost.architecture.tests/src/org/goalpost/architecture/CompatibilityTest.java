package org.goalpost.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the product to releng/promises.txt. With GOALPOST_RECORD set, adds what is new to it. */
class CompatibilityTest {
  @Test
  void nothingThatWasReleasedIsLost(@TempDir Path scratch)
      throws IOException, ReflectiveOperationException {
    Set<String> present = new TreeSet<>(JavaApi.lines());
    present.addAll(ExtensionPoints.lines());
    present.addAll(CommandInterface.lines(scratch));

    Path file = Repository.root().resolve("releng/promises.txt");
    List<String> broken = new Promises(Files.readAllLines(file)).brokenBy(new Promises(present));
    assertTrue(broken.isEmpty(), () -> "Users rely on these:\n" + String.join("\n", broken));
    if (System.getenv("GOALPOST_RECORD") != null) {
      Files.write(file, present);
    }
  }

  @Test
  void lossesAndNewDemandsBreakAPromiseButAdditionsDoNot() {
    Promises released =
        new Promises(List.of("Solver", "Solver has a()", "Solver needs a()", "Solver needs b()"));
    Promises later =
        new Promises(
            List.of("Solver", "Solver needs a()", "Solver needs c()", "Fresh", "Fresh needs d()"));
    assertEquals(
        List.of("lost: Solver has a()", "new demand: Solver needs c()"), released.brokenBy(later));
  }
}
