package org.goalpost.domain.roster.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.engine.Engine;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.Repository;

final class Rosters {
  /** Only so that a fault cannot hang the tests. */
  private static final RunSettings PATIENT =
      new RunSettings("", Map.of(), Limits.NONE.withSeconds(500), () -> false);

  private Rosters() {}

  static String ward() throws IOException {
    return Files.readString(Repository.root().resolve("examples/ward.goal"));
  }

  static Problem compile(String text) {
    return ParsedModel.of(ModelText.of(text)).compile();
  }

  static Result solve(String text) {
    return run(compile(text), "lexicographic");
  }

  static Result run(Problem problem, String method) {
    return Engine.explain(
        ActiveRun.solve(problem, method, PATIENT, RunListener.NONE), problem, PATIENT);
  }

  static Table table(Result result, String name) {
    var tables =
        result.solutions().isEmpty() ? result.tables() : result.solutions().get(0).tables();
    return Objects.requireNonNull(
        tables.get(name), () -> name + " is not in " + tables.keySet() + result.notes());
  }

  /** Each person's cells, without the name. */
  static List<List<String>> cells(Result result) {
    return table(result, "roster").rows().stream()
        .map(row -> row.stream().skip(1).map(String::valueOf).toList())
        .toList();
  }

  static List<String> column(Table table, int column) {
    return table.rows().stream().map(row -> String.valueOf(row.get(column))).toList();
  }
}
