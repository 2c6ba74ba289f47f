package org.goalpost.report.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.result.Cells;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.sheet.Sheet.Column;

/** The tables that a result is shown in. */
public final class Sheets {
  private Sheets() {}

  /** A row for each solution: its number, its figures, the domain's words and what is proved. */
  public static Sheet solutions(Result result, List<Dimension> dimensions) {
    List<Solution> all = result.solutions();
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("#", true, row -> row + 1, Numbers::exact));
    if (all.stream().anyMatch(solution -> !solution.label().isEmpty())) {
      columns.add(new Column("solution", false, row -> all.get(row).label()));
    }
    for (Dimension dimension : dimensions) {
      if (!dimension.isRowNumber()) {
        columns.add(
            Column.of(
                dimension.title(),
                IntStream.range(0, all.size()).mapToDouble(dimension::value).toArray()));
      }
    }
    all.stream()
        .flatMap(solution -> solution.summary().keySet().stream())
        .distinct()
        .forEach(
            key ->
                columns.add(
                    new Column(key, false, row -> all.get(row).summary().getOrDefault(key, ""))));
    if (all.stream().anyMatch(solution -> !solution.proved())) {
      columns.add(new Column("proved", false, row -> proof(all.get(row))));
    }
    return new Sheet(all.size(), List.copyOf(columns));
  }

  /** The rules that cannot all be kept, with their lines. */
  public static Sheet conflict(Result result) {
    List<ConflictMember> members = result.conflict();
    return new Sheet(
        members.size(),
        List.of(
            new Column("in conflict", false, row -> members.get(row).name()),
            new Column("line", true, row -> Cells.line(members.get(row).location()))));
  }

  /** The domain's tables of a solution, and then its variables, by title. */
  public static Map<String, Sheet> details(Solution solution) {
    Map<String, Sheet> sheets = titled(solution.tables());
    List<Map.Entry<String, Double>> variables = List.copyOf(solution.variables().entrySet());
    if (!variables.isEmpty() || sheets.isEmpty()) {
      sheets.putIfAbsent(
          "Variables",
          new Sheet(
              variables.size(),
              List.of(
                  new Column("variable (if not 0)", false, row -> variables.get(row).getKey()),
                  new Column("value", true, row -> variables.get(row).getValue()))));
    }
    return sheets;
  }

  /** Tables under their names, which begin with a capital. */
  public static Map<String, Sheet> titled(Map<String, Table> tables) {
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    tables.forEach(
        (name, table) -> {
          // Other names, such as x or dueDate, are plainly the model's own, and keep their case.
          String title =
              name.matches("[a-z ]{3,}")
                  ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                  : name;
          sheets.put(tables.containsKey(title) ? name : title, Sheet.of(table));
        });
    return sheets;
  }

  private static String proof(Solution solution) {
    if (solution.proved()) {
      return "yes";
    }
    return solution.gap().isPresent()
        ? "gap " + Numbers.percent(solution.gap().getAsDouble())
        : "no";
  }
}
