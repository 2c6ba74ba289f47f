package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.diagram.scene.Point;
import org.goalpost.io.result.Fingerprint;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the first release stored still opens, and means the same. The figures are the tutorial's.
 */
class KeptFilesTest {
  private static final Path KEPT = Repository.root().resolve("tests/kept/0.1");

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(KEPT)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(KEPT.relativize(file)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bakery",
        "newsstand",
        "juice",
        "savings",
        "treaty",
        "ward",
        "needle",
        "vans",
        "trial"
      })
  void aModelOfEachKindCompiles(String name) {
    assertEquals("", Call.of("check", folder.resolve(name + ".goal")).exits(0).err());
  }

  @Test
  void aResultOpensAndIsNotOutdated() {
    SavedResult saved = ResultJson.read(folder.resolve("bread.result.json"));
    assertEquals(Fingerprint.of(folder.resolve(saved.modelFile())), saved.fingerprint());
    assertEquals(
        List.of("none 1350", "Hill 1110", "Harbour 760"),
        saved.result().solutions().stream()
            .map(s -> s.summary().get("open") + " " + Math.round(s.objectives().get("badYear")))
            .toList());
  }

  @Test
  void aLayoutOpens() {
    assertEquals(
        Map.of("Hill", new Point(240, 180), "Mill", new Point(0, 90)),
        PositionsFile.beside(folder.resolve("bread.goal")).read());
  }

  @Test
  void anExplorationResumes() {
    Call call = explore().exits(0);
    assertEquals(534, call.objective("cost").get(0), 1e-6);
    assertTrue(call.out().contains("A middle way."), call.out());
  }

  @Test
  void anExperimentFindsItsRunsAndMakesNoneAgain() throws IOException {
    Path study = folder.resolve("study");
    Call call = Call.of("experiment", folder.resolve("bread.experiment"), "--out", study).exits(0);
    assertFalse(call.err().contains("[1/2]") || call.err().contains("[2/2]"), call.err());
    assertTrue(
        Files.readString(study.resolve("runs.csv")).contains("front-6f952dacd0cd93a3-seed1"));
  }

  @Test
  void aLaterVersionOfEachIsRefusedAsSuch() throws IOException {
    Path result = later("bread.result.json", "\"format\": 1");
    Path layout = later("bread.goal.layout", "\"format\": 1");
    Path plan = later("bread.experiment", "format 1");
    later("bread.session", "exploration 1");
    for (String refusal :
        List.of(
            assertThrows(InputException.class, () -> ResultJson.read(result)).getMessage(),
            assertThrows(InputException.class, new PositionsFile(layout)::read).getMessage(),
            Call.of("experiment", plan, "--out", folder.resolve("study")).exits(2).err(),
            explore().exits(2).err())) {
      assertTrue(refusal.matches("(?is).*(later|newer).*"), refusal);
    }
  }

  private Call explore() {
    Path session = folder.resolve("bread.session");
    return Call.of("explore", folder.resolve("bread.goal"), "--session", session, "--json");
  }

  private Path later(String name, String version) throws IOException {
    Path file = folder.resolve(name);
    return Files.writeString(file, Files.readString(file).replace(version, version + "00"));
  }
}
