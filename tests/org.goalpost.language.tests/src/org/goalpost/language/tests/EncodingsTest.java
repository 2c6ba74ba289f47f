package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  private static final String MODEL =
      """
      // Prix en \u20AC
      model Caf\u00E9
      set Villes = {Z\u00FCrich, "Orl\u00E9ans Sud"}
      var qt\u00E9[Villes] >= 0 // \u00E0 livrer
      constraint d\u00E9p\u00F4t: qt\u00E9[Z\u00FCrich] + 2 * qt\u00E9["Orl\u00E9ans Sud"] <= 4
      minimize co\u00FBt: qt\u00E9[Z\u00FCrich]
      """;

  private static final List<String> ROWS =
      List.of("d\u00E9p\u00F4t: ..4 of 1 qt\u00E9[Z\u00FCrich] + 2 qt\u00E9[Orl\u00E9ans Sud]");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void everyEncodingAndLineEndGivesTheSameProblem(String charset, boolean marked)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Path file = folder.resolve("m.goal");
      Files.writeString(
          file, (marked ? "\uFEFF" : "") + MODEL.replace("\n", end), Charset.forName(charset));
      Problem problem = ParsedModel.of(ModelText.read(file)).compile();
      assertEquals(ROWS, Models.rows(problem));
      assertEquals(
          new SourceLocation(file.toString(), 5, 1), problem.constraints().get(0).location());
      assertEquals(charset.startsWith("windows") ? 1 : 0, problem.warnings().size());
    }
  }

  @Test
  void separateAccentsAndOddSpacesChangeNothing() {
    int rule = MODEL.indexOf("constraint");
    String text =
        MODEL.substring(0, rule)
            + Normalizer.normalize(MODEL.substring(rule), Normalizer.Form.NFD)
                .replace(" + ", "\u00A0+\t")
                .strip();
    assertEquals(ROWS, Models.rows(ParsedModel.of(ModelText.of(text)).compile()));
  }
}
