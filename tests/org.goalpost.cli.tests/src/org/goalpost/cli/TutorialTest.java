package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.goalpost.testing.Repository;
import org.goalpost.testing.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tutorial says in words. {@link ManualTest} compares the output that it shows. */
class TutorialTest {
  @Test
  void thereIsAReportAndALargerHillOpens(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    for (Snippet snippet : Snippet.in(Repository.root().resolve("docs/tutorial.md"))) {
      if (snippet.file().isPresent()) {
        desk.append(snippet.file().get(), snippet.text());
      } else {
        snippet.commands().forEach(command -> desk.type(command.line()));
      }
    }
    assertTrue(Files.exists(folder.resolve("answer/report.html")));
    Path model = folder.resolve("bread.goal");
    Files.writeString(model, Files.readString(model).replace("capacity 30", "capacity 60"));
    assertArrayEquals(
        new double[] {1, 0}, Call.solve(model, "").variables("open[Hill]", "open[Harbour]"));
  }
}
