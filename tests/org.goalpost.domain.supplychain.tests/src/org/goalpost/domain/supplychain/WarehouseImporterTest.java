package org.goalpost.domain.supplychain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WarehouseImporterTest {
  @TempDir Path folder;

  private static double optimum(Path file, String solver) {
    Problem problem = Plans.compile(new WarehouseImporter().toModel(file, warning -> {}));
    assertEquals(List.of(), problem.warnings());
    return Plans.best(Plans.solve(problem, solver)).objectives().get("cost");
  }

  private static void assertPublished(String solver, Predicate<String> wanted) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("warehouse/optima.csv"));
    List<String[]> instances =
        lines.stream()
            .skip(1)
            .map(line -> line.split(","))
            .filter(row -> wanted.test(row[0]))
            .toList();
    assertFalse(instances.isEmpty());
    for (String[] row : instances) {
      assertEquals(
          Double.parseDouble(row[1]),
          optimum(SharedData.path("warehouse/" + row[0] + ".txt"), solver),
          0.002,
          row[0]);
    }
  }

  @Test
  void twoInstancesReachTheirPublishedOptima() throws IOException {
    assertPublished("", Set.of("cap41", "cap71")::contains);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.goalpost.domain.supplychain.WineTest#solvers")
  void everyInstanceReachesItsPublishedOptimum(String solver) throws IOException {
    assertPublished(solver, instance -> true);
  }

  @Test
  void demandIsSplitAndCostsAreForAllOfIt() throws IOException {
    // Both must open: 2 of the 3 units come at 10/3 each, and the last at 20/3.
    Path file =
        Files.writeString(folder.resolve("my data.txt"), "2 1\r\n2 5.\r\n2 7\r\n3\r\n 10. 20\r\n");
    assertEquals(12 + 40.0 / 3, optimum(file, ""), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 1 / 5 5 / 2          | 3:1: the file ends before the cost of serving customer 1
          1 1 / capacity 5 / 2 3 | 2:1: the capacity of warehouse 1 is 'capacity'
          1 1 / 5 -5 / 2 3       | 2:3: the fixed cost of warehouse 1 is '-5'
          1 1 / 5 5 / 2 3 4      | 3:5: there is more after the last customer
          1.5 1                  | 1:1: the number of warehouses is 1.5
          99999 99999            | 1:7: the network has more than
          """)
  void aFaultyFileIsRefusedWithItsPlace(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("cap.txt"), text.replace(" / ", "\n"));
    String found = assertThrows(InputException.class, () -> optimum(file, "")).getMessage();
    assertTrue(found.startsWith(file + ":" + message), found);
  }

  @Test
  void aDamagedFileGivesAModelOrARefusal() throws IOException {
    int models = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      var text = new StringBuilder("2 2\n10 5.\n10 7\n3 10. 20\n4 1e1 .5\n");
      text.setCharAt(random.nextInt(text.length()), "0019 .e-,x\n".charAt(random.nextInt(11)));
      Path file = Files.writeString(folder.resolve("cap.txt"), text);
      String model;
      try {
        model = new WarehouseImporter().toModel(file, warning -> {});
      } catch (InputException refusal) {
        assertTrue(refusal.diagnostics().get(0).location().line() > 0, refusal::getMessage);
        continue;
      }
      models += Plans.compile(model).objectives().size();
    }
    assertTrue(models > 0);
  }
}
