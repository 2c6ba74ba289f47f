package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Limit;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Symbol;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
  private static final Pattern MODEL = Pattern.compile("```goal\n(.*?)```", Pattern.DOTALL);

  private static String page(String name) throws IOException {
    return Files.readString(Repository.root().resolve("docs").resolve(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "choices.md",
        "language.md",
        "portfolios.md",
        "rosters.md",
        "supply-chains.md",
        "treatments.md"
      })
  void everyModelCompilesAndHasAPlan(String name) throws IOException {
    List<String> models = MODEL.matcher(page(name)).results().map(found -> found.group(1)).toList();
    assertFalse(models.isEmpty());
    for (String text : models) {
      Problem problem = ParsedModel.of(ModelText.of(text)).compile();
      assertEquals(List.of(), problem.warnings(), text);
      var result =
          ActiveRun.solve(problem, "lexicographic", RunSettings.of("", Map.of()), RunListener.NONE);
      assertEquals(1, result.solutions().size(), text);
    }
  }

  @Test
  void everyLimitIsStated() throws IOException {
    String page = page("limits.md");
    for (Limit limit : Limit.values()) {
      String row = limit.exceeded().replaceFirst("the model has more than (\\S+) ", "| $1 | ");
      assertTrue(page.contains(row), row);
    }
  }

  @Test
  void everySharedFunctionIsDescribed() throws IOException {
    String page = page("language.md");
    List<String> missing =
        Models.parse("model M").analyze().symbols().stream()
            .map(Symbol::name)
            .filter(function -> !page.contains("`" + function + "("))
            .toList();
    assertEquals(List.of(), missing);
  }
}
