package org.goalpost.domain.choice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.io.result.ResultJson;
import org.goalpost.model.Spelling;

/** Writes a result's solutions as alternatives, judged by its objectives and its goals' misses. */
public final class SolutionsImporter implements Format.Importer {
  @Override
  public List<String> fileExtensions() {
    return List.of("json");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    Result result = ResultJson.read(file).result();
    List<Map<String, Double>> rows =
        result.solutions().stream().map(SolutionsImporter::values).toList();
    if (rows.isEmpty() || rows.get(0).isEmpty()) {
      throw new InputException(
          SourceLocation.of(file.toString()),
          "this result has no solutions to choose from",
          "Name the result of a front, a sweep or an exploration.");
    }
    List<String> lines = new ArrayList<>();
    lines.add("choice " + Spelling.name(result.model() + "Choice"));
    lines.add("");
    for (String name : rows.get(0).keySet()) {
      boolean more = result.objectives().get(name) == Sense.MAXIMIZE;
      lines.add(
          "criterion " + Spelling.name(name) + " { " + (more ? "more" : "less") + " is better }");
    }
    lines.add("");
    for (int i = 0; i < rows.size(); i++) {
      String about = about(result.solutions().get(i));
      if (!about.isEmpty()) {
        lines.add("// " + about);
      }
      StringJoiner cells = new StringJoiner(", ", "alternative S" + (i + 1) + " { ", " }");
      rows.get(i).forEach((name, value) -> cells.add(cell(name, value)));
      lines.add(cells.toString());
    }
    return String.join("\n", lines) + "\n";
  }

  private static String cell(String name, double value) {
    return Spelling.name(name) + " " + Spelling.number(value);
  }

  /** The goals of one statement count as one criterion, as they do in a dialogue. */
  private static Map<String, Double> values(Solution solution) {
    Map<String, Double> misses = new LinkedHashMap<>();
    solution
        .goals()
        .forEach(
            goal ->
                misses.merge(
                    goal.name().replaceFirst("(?s)\\[.*", "") + "Miss",
                    goal.deviation(),
                    Double::sum));
    Map<String, Double> values = new LinkedHashMap<>(solution.objectives());
    misses.forEach(values::putIfAbsent);
    return values;
  }

  private static String about(Solution solution) {
    StringJoiner words = new StringJoiner("; ");
    if (!solution.label().isEmpty()) {
      words.add(solution.label());
    }
    solution.summary().forEach((name, text) -> words.add(name + " " + text));
    return words.toString().replaceAll("\\R|\\s+", " ").strip();
  }
}
