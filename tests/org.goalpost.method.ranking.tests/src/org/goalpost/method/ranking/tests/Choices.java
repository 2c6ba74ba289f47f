package org.goalpost.method.ranking.tests;

import static org.goalpost.core.result.Cells.number;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.Spelling;
import org.goalpost.testing.Models;
import org.goalpost.testing.Runs;

/** Compiles and ranks choices that are given as text. */
final class Choices {
  private Choices() {}

  /** Statements are separated by semicolons. */
  static Problem choice(String text) {
    return Models.compile("choice Test; " + text);
  }

  /** The same, where the first statement is a keyword and a file. */
  static Problem choice(String keyword, Path file, String rest) {
    String text =
        "choice Test\n"
            + keyword
            + " "
            + Spelling.quoted(file.getFileName().toString())
            + " "
            + rest;
    return ParsedModel.of(new ModelText("test.goal", file.getParent(), text.replace("; ", "\n")))
        .compile();
  }

  /** Alternatives r0, r1 and so on, with values for the criteria c0, c1 and so on. */
  static String rows(double[][] values) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      StringJoiner cells = new StringJoiner(", ", "; alternative r" + i + " { ", " }");
      for (int j = 0; j < values[i].length; j++) {
        cells.add("c" + j + " " + Spelling.number(values[i][j]));
      }
      text.append(cells);
    }
    return text.toString();
  }

  /** Options are written as {@code name=value}. */
  static ActiveRun run(Problem problem, String... options) {
    return new ActiveRun(problem, RunSettings.of("", Runs.options(options)), RunListener.NONE);
  }

  static Result solve(Problem problem, String method, String... options) {
    return Runs.solve(problem, method, "", options);
  }

  static List<List<Object>> table(Result result, String name) {
    return result.solutions().get(0).tables().get(name).rows();
  }

  /** A column of the ranking by alternative, the best first: 1 for scores, 2 for ranks. */
  static Map<String, Double> ranking(Result result, int column) {
    Map<String, Double> values = new LinkedHashMap<>();
    table(result, "ranking").forEach(row -> values.put((String) row.get(0), number(row, column)));
    return values;
  }

  static void assertSays(List<String> sentences, String words) {
    Runs.assertSays(words, sentences);
  }
}
