package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.result.ResultTables;
import org.goalpost.io.result.Verdict;

/** A result for a planner to read: one solution in detail, or several side by side. */
public final class ResultText {
  /** A longer table would push the answer off the screen, so only its first rows are shown. */
  private static final int MOST_ROWS = 40;

  private static final int FIRST_ROWS = 12;

  private final StringJoiner sections = new StringJoiner("\n");
  private final int width;

  private ResultText(int width) {
    this.width = width;
  }

  /** The whole text, for a window of this width. */
  public static String of(Result result, int width) {
    ResultText text = new ResultText(width);
    text.sections.add(text.paragraph(heading(result)) + text.paragraph(Verdict.of(result)));
    if (result.solutions().size() == 1) {
      text.details(result, result.solutions().get(0));
    } else if (!result.solutions().isEmpty()) {
      Table table = Decisions.appended(ResultTables.solutions(result), result.solutions());
      text.sections.add(TableText.of(table, width));
    }
    text.table("conflict", ResultTables.conflict(result), MOST_ROWS);
    result
        .tables()
        .forEach(
            (name, table) ->
                text.table(
                    name, table, result.solutions().isEmpty() ? MOST_ROWS : table.rows().size()));
    if (!result.notes().isEmpty()) {
      text.sections.add(result.notes().stream().map(text::paragraph).collect(Collectors.joining()));
    }
    return text.sections.toString();
  }

  private static String heading(Result result) {
    return result.model()
        + ": "
        + result.method()
        + (result.solver().isEmpty() ? "" : " on " + result.solver())
        + ", "
        + Numbers.seconds(result.seconds());
  }

  private void details(Result result, Solution solution) {
    Map<String, String> facts = new LinkedHashMap<>();
    if (!solution.label().isEmpty()) {
      facts.put("solution", solution.label());
    }
    facts.putAll(solution.summary());
    result
        .objectives()
        .forEach(
            (name, sense) ->
                facts.put(
                    (sense == Sense.MINIMIZE ? "minimize " : "maximize ") + name,
                    Numbers.readable(solution.objectives().getOrDefault(name, Double.NaN))));
    if (ResultTables.hasOwnAchievement(solution)) {
      facts.put(
          solution.achievement().size() == 1 ? "achievement" : "achievement by level",
          solution.achievement().stream().map(Numbers::readable).collect(Collectors.joining("; ")));
    }
    if (!facts.isEmpty()) {
      sections.add(Text.definitions(facts, width, "  "));
    }
    goals(solution);
    solution.tables().forEach((name, table) -> table(name, table, MOST_ROWS));
    if (solution.summary().isEmpty() && !tabulatesVariables(solution)) {
      table("variables that are not 0", ResultTables.variables(solution), MOST_ROWS);
      if (solution.variables().isEmpty()) {
        sections.add("Every variable is 0.\n");
      }
    }
  }

  /** An algebraic model has a table for each indexed variable, and one for the others. */
  private static boolean tabulatesVariables(Solution solution) {
    return !solution.tables().isEmpty()
        && solution.variables().keySet().stream()
            .map(name -> name.contains("[") ? name.substring(0, name.indexOf('[')) : "values")
            .allMatch(solution.tables()::containsKey);
  }

  /** Where there are too many goals to show, those that are missed matter most. */
  private void goals(Solution solution) {
    Table all = ResultTables.goals(solution);
    List<GoalOutcome> goals = solution.goals();
    List<Integer> order = new ArrayList<>(IntStream.range(0, goals.size()).boxed().toList());
    if (goals.size() > MOST_ROWS) {
      order.sort(
          Comparator.<Integer, Boolean>comparing(i -> goals.get(i).deviation() == 0)
              .thenComparing(i -> goals.get(i).priority()));
    }
    long met = goals.stream().filter(goal -> goal.deviation() == 0).count();
    table(
        "goals: " + Numbers.readable(met) + " of " + Numbers.readable(goals.size()) + " met",
        new Table(all.columns(), order.stream().map(all.rows()::get).toList()),
        MOST_ROWS);
  }

  private void table(String name, Table table, int most) {
    if (!table.rows().isEmpty()) {
      sections.add(
          paragraph(name)
              + (table.rows().size() <= most
                  ? Timetable.of(table, width).orElseGet(() -> TableText.of(table, width))
                  : TableText.head(table, FIRST_ROWS, width)));
    }
  }

  private String paragraph(String text) {
    return Text.wrap(text, width, "", "");
  }
}
