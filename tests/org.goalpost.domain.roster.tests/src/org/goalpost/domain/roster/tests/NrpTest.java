package org.goalpost.domain.roster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.domain.roster.NrpImporter;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curtois and Qu's instances, against their published optima. */
class NrpTest {
  @Test
  void theFirstIsProvedOptimal() {
    reaches("Instance1.txt", 607);
  }

  @Test
  void aFaultIsNamedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("bad.txt");
    Files.writeString(
        file, "SECTION_HORIZON\n7\nSECTION_SHIFTS\nD,480,\nSECTION_STAFF\nA,N=3,960,0,5,1,1,1\n");
    String message =
        String.valueOf(assertThrows(InputException.class, () -> imported(file)).getMessage());
    assertTrue(message.contains("bad.txt:6:1: there is no shift 'N'"), message);
  }

  private static void reaches(String instance, double optimum) {
    Result result = Rosters.solve(imported(SharedData.path("nurse/" + instance)));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.solutions().get(0).objectives().get("penalty"));
    assertEquals(List.of(), result.warnings());
  }

  private static String imported(Path file) {
    return new NrpImporter().toModel(file, unused -> {});
  }
}
