package org.goalpost.io.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
  /** The fields that format 1 promises, and one that a later release might add. */
  private static final String FORMAT_1 =
      """
      { "format": 1, "model": "Wine", "method": "front", "solver": "highs", "seconds": 0.8,
        "status": "optimal", "later": [1, {}],
        "solutions": [ { "objectives": {"cost": 1853384.55}, "achievement": [6.5, 8, 0],
                         "variables": {"open[F]": 1, "make[chair]": 61},
                         "tables": {"roster": {"columns": ["person", "1"], "rows": [["N1", "Day"]]}} } ],
        "conflict": ["cover[3]"], "warnings": ["..."] }
      """;

  @TempDir Path folder;
  private final SavedResult saved =
      new SavedResult(Samples.result(), "../wine.goal", "sha256:00", "goalpost solve wine.goal");

  @Test
  void aResultIsReadBackWholeAndInOrder() {
    ResultJson.save(saved, folder.resolve("result.json"));
    SavedResult read = ResultJson.read(folder.resolve("result.json"));
    assertEquals(saved, read);
    assertEquals(List.of("cost", "benefit"), List.copyOf(read.result().objectives().keySet()));
  }

  @Test
  void formatOneStaysReadable() {
    Result result = ResultJson.parse(FORMAT_1, "r.json").result();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(61, result.solutions().get(0).variables().get("make[chair]"));
    assertEquals(List.of(6.5, 8.0, 0.0), result.solutions().get(0).achievement());
    assertEquals(
        List.of(List.of("N1", "Day")), result.solutions().get(0).tables().get("roster").rows());
    assertEquals("cover[3]", result.conflict().get(0).name());
  }

  @Test
  void namesWhatIsWrongWithAFile() {
    Map.of(
            FORMAT_1.replace("\"format\": 1", "\"format\": 2"),
            "r.json: this result is in format 2",
            FORMAT_1.substring(0, 120),
            "r.json:2:",
            FORMAT_1.replace("0.8", "\"soon\""),
            "'seconds' should hold a number",
            "{\"name\": \"other\"}",
            "'format' is missing",
            "",
            "not a Goalpost result")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(InputException.class, () -> ResultJson.parse(text, "r.json"))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(saved, text);
    Random random = new Random(6);
    for (int trial = 0; trial < Damage.TRIALS; trial++) {
      try {
        Result result = ResultJson.parse(Damage.to(text.toString(), random), "r.json").result();
        assertEquals(
            result.solutions().size(), ResultTables.all(result).get("solutions").rows().size());
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith("r.json"), refusal::getMessage);
      }
    }
  }

  @Test
  void tablesOfSeveralSolutionsAreStackedByColumnName() {
    assertEquals(
        new Table(
            List.of("solution", "to", "flow", "note"),
            List.of(List.of(1, "1", 0.1, ""), List.of(2, "", 3.0, "late"))),
        ResultTables.all(saved.result()).get("flows"));
  }

  @Test
  void aFolderNeverMixesTwoResultsAndKeepsOtherFiles() throws IOException {
    Path own = Files.writeString(folder.resolve("result-notes.csv"), "mine");
    ResultFiles.write(saved, folder);
    assertEquals(
        "solution,variable,value\r\n1,open[F],1\r\n2,open[F],1\r\n",
        Files.readString(folder.resolve("result-variables.csv")));
    ResultFiles.write(
        SavedResult.of(saved.result().withSolutions(Status.STOPPED, List.of())), folder);
    assertFalse(Files.exists(folder.resolve("result-variables.csv")));
    assertEquals("mine", Files.readString(own));
  }

  @Test
  void theVerdictClaimsOnlyWhatIsProved() {
    Result result = saved.result();
    assertEquals(
        "2 solutions, all valid, 1 of them proved nondominated (gap up to 2.5%): an approximation of the front.",
        Verdict.of(result));
    assertEquals(
        "1 solution, valid but not proved nondominated (gap 2.5%): an approximation of the front.",
        Verdict.of(result.withSolutions(Status.FEASIBLE, result.solutions().subList(1, 2))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void theFingerprintFollowsTheModelsData(String encoding) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.goal"), "set S from \"année.csv\"", Charset.forName(encoding));
    Files.writeString(folder.resolve("année.csv"), "a");
    String before = Fingerprint.of(model);
    assertEquals(before, Fingerprint.of(model));
    Files.writeString(folder.resolve("année.csv"), "b");
    assertNotEquals(before, Fingerprint.of(model));
  }
}
