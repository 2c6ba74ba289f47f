package org.goalpost.method.ranking.tests;

import static org.goalpost.method.ranking.tests.Choices.choice;
import static org.goalpost.method.ranking.tests.Choices.ranking;
import static org.goalpost.method.ranking.tests.Choices.rows;
import static org.goalpost.method.ranking.tests.Choices.run;
import static org.goalpost.method.ranking.tests.Choices.solve;
import static org.goalpost.method.ranking.tests.Choices.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.core.format.Format;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceModelTest {
  @TempDir Path folder;

  @Test
  void theDevelopmentTableReadsAsItIs() {
    Problem problem =
        choice(
            "alternatives",
            SharedData.path("ranking/human_development.csv"),
            "column Country; criterion income { column \"Gross National Income (GNI) per Capita\" }"
                + ", \"Life Expectancy at Birth\"");
    var rows = problem.alternatives().orElseThrow().rows();
    assertEquals(195, rows.size());
    assertEquals(64_992, rows.get(0).mean(0));
    assertEquals("Hong Kong, China (SAR)", rows.get(11).name());
    assertEquals(195, table(solve(problem, "rank"), "ranking").size());
  }

  @Test
  void aMissingValueIsNamedOrItsRowLeftOut() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "name,x,y\nA,1,2\nB,,3\nC,2,n/a\n");
    String message =
        assertThrows(InputException.class, () -> choice("alternatives", file, "; criterion x, y"))
            .getMessage();
    assertTrue(message.contains("t.csv:3") && message.contains("'B' has no value for x"), message);
    assertTrue(message.contains("'C' has no value for y"), message);
    Problem rest = choice("alternatives", file, "; criterion x, y; skip incomplete");
    assertEquals(Set.of("A"), ranking(solve(rest, "rank"), 1).keySet());
    assertTrue(rest.warnings().toString().contains("B (x); C (y)"), rest.warnings()::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alternatives|n,x\\nA,1\\nA,2|two alternatives named 'A'",
        "alternatives|n,x\\nA,1\\n,2|has no name",
        "alternatives|n,xx\\nA,1|nothing headed 'x'",
        "alternatives|n,x\\nA,cheap|cheap",
        "outcomes|n,x\\nA,1|cannot have the columns",
        "outcomes|n,c,v\\nA,x,1\\nA,x,|'A' has no value for x",
        "outcomes|n,c,v,probability\\nA,x,1,0.5\\nA,x,2,0.4|add up to 0.9",
        "outcomes|n,c,v,probability\\nA,x,1,0.5\\nA,x,2,|only some outcomes"
      })
  void faultyFilesAreRefused(String keyword, String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text.replace("\\n", "\n"));
    String message =
        assertThrows(InputException.class, () -> choice(keyword, file, "; criterion x"))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "criterion x|no alternative",
        "criterion x, x; alternative A { x 1 }|a criterion already",
        "input x { more is better }; alternative A { x 1 }|cannot both be better",
        "criterion x { weight -1 }; alternative A { x 1 }|cannot be negative",
        "criterion x; alternative A { x 1, x 2 }|given twice",
        "criterion x; alternative A { x [] }|has no value for x",
        "criterion x; alternative A { x [1: 2] }|not a probability",
        "criterion x; alternative A { y 1 }|no criterion 'y'",
        "criterion x; alternative A { x 1 }; minimize x: 1|an objective already"
      })
  void faultyTextsAreRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> choice(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void nimbusMovesBetweenRows() {
    var run = run(choice("input c0, c1" + rows(new double[][] {{0, 10}, {4, 4}, {10, 0}})));
    Stage start = Extensions.dialogues().named("nimbus").get().start(run);
    Stage next = start.next(run, Reply.parse("classify c0 improve, c1 free", start.questions()));
    assertEquals(List.of(0.0, 10.0), next.bars().stream().map(Bar::value).toList());
  }

  @Test
  void aFrontOfAChoiceOpensAsAChoice() throws IOException {
    Result front =
        solve(
            choice(
                "input c0; output c1" + rows(new double[][] {{0, -10}, {4, -4}, {5, -5}, {10, 0}})),
            "front");
    assertEquals(3, front.solutions().size());
    Path file = folder.resolve("result.json");
    ResultJson.save(SavedResult.of(front), file);
    String text =
        ((Format.Importer) Extensions.formats().named("solutions").get())
            .toModel(file, doubt -> {});
    Result ranked = solve(ParsedModel.of(ModelText.of(text)).compile(), "rank");
    assertEquals(Map.of("c0", 4.0, "c1", -4.0), ranked.solutions().get(0).objectives());
  }
}
