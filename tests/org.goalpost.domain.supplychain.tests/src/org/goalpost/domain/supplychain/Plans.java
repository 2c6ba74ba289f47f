package org.goalpost.domain.supplychain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.Spelling;

/** Solves models by their objectives in order. In a text, a semicolon stands for a line break. */
final class Plans {
  private Plans() {}

  static Problem compile(String text) {
    return ParsedModel.of(ModelText.of(text.replace("; ", "\n"))).compile();
  }

  static Result solve(Problem problem, String solver) {
    return ActiveRun.solve(
        problem, "lexicographic", RunSettings.of(solver, Map.of()), RunListener.NONE);
  }

  static Solution best(Result result) {
    assertEquals(Status.OPTIMAL, result.status(), () -> result.warnings() + " " + result.notes());
    return result.solutions().get(0);
  }

  static Solution best(String text) {
    return best(solve(compile(text), ""));
  }

  /** A table's rows, with numbers rounded to six decimals. */
  static List<String> rows(Solution solution, String name) {
    Table table = solution.tables().get(name);
    return Stream.concat(Stream.of(table.columns()), table.rows().stream())
        .map(row -> row.stream().map(Plans::cell).collect(Collectors.joining("|")))
        .toList();
  }

  private static String cell(Object cell) {
    return cell instanceof Double number
        ? Spelling.number(Math.rint(number * 1e6) / 1e6)
        : cell.toString();
  }
}
