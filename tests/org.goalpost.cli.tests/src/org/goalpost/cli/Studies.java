package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.result.Cells;
import org.goalpost.core.result.Result;
import org.goalpost.io.run.Request;

/** Uncertain models, and the reading of their results. In a text, a semicolon ends a line. */
final class Studies {
  /** Papers cost 1 and sell for 3. The tests have its closed forms. */
  static final String NEWSVENDOR =
      "model News; param demand = uniform(0, 100); var order >= 0"
          + "; let loss = order - 3 * min(order, demand); ";

  private Studies() {}

  static Request request(Path folder, String text) {
    try {
      Path file = Files.createTempFile(folder, "model", ".goal");
      return Request.of(Files.writeString(file, text.replace("; ", "\n"))).withThreads(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table table(Result result, String name) {
    return Objects.requireNonNull(result.tables().get(name), () -> name + " is not in " + result);
  }

  /** The number in a column of the first row that holds a text. */
  static double cell(Result result, String name, String row, String column) {
    Table table = table(result, name);
    List<Object> found =
        table.rows().stream().filter(r -> r.contains(row)).findFirst().orElseThrow();
    return Cells.number(found, table.columns().indexOf(column));
  }

  static double variable(Result result, String name) {
    return result.solutions().get(0).variables().getOrDefault(name, 0.0);
  }

  static void assertSays(Result result, String words) {
    List<String> said = Stream.concat(result.notes().stream(), result.warnings().stream()).toList();
    assertTrue(said.stream().anyMatch(line -> line.contains(words)), words + " is not in " + said);
  }
}
