package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: each model block is added to the file, and each command is run. */
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("```(goal|console)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @Test
  void everyCommandPrintsWhatTheTutorialShows(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("bread.goal");
    String page = Files.readString(Repository.root().resolve("docs/tutorial.md"));
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      if (block.group(1).equals("goal")) {
        Files.writeString(
            model, block.group(2), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        continue;
      }
      List<String> lines = block.group(2).lines().toList();
      Call call =
          Call.of(
              WORD.matcher(lines.get(0).substring("$ goalpost ".length()))
                  .results()
                  .map(word -> word.group(1) == null ? word.group() : word.group(1))
                  .map(word -> word.matches("bread.goal|answer") ? folder.resolve(word) : word)
                  .toArray());
      for (String line : lines.subList(1, lines.size())) {
        assertTrue(
            call.out().lines().anyMatch(printed -> words(printed).equals(words(line))),
            line + "\nis not in\n" + call);
      }
    }
    assertTrue(Files.exists(folder.resolve("answer/report.html")));
    Files.writeString(model, Files.readString(model).replace("capacity 30", "capacity 60"));
    assertArrayEquals(
        new double[] {1, 0}, Call.solve(model, "").variables("open[Hill]", "open[Harbour]"));
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split(" +"));
  }
}
