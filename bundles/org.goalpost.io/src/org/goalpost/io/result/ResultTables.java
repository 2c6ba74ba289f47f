package org.goalpost.io.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/** A result as plain tables, for the terminal, spreadsheets and reports. */
public final class ResultTables {
  private static final String NUMBER = "solution";

  /** A column, and how to fill it. */
  private record Column<T>(String name, Function<T, Object> cell) {}

  private ResultTables() {}

  /**
   * One row for each solution: what tells it apart, and how it does. Empty columns are left out.
   */
  public static Table solutions(Result result) {
    List<Solution> all = result.solutions();
    List<Column<Solution>> columns = new ArrayList<>();
    columns.add(new Column<>("label", Solution::label));
    all.stream()
        .flatMap(solution -> solution.summary().keySet().stream())
        .distinct()
        .forEach(key -> columns.add(new Column<>(key, s -> s.summary().getOrDefault(key, ""))));
    for (String name : result.objectives().keySet()) {
      columns.add(new Column<>(name, s -> s.objectives().getOrDefault(name, Double.NaN)));
    }
    int levels =
        all.stream()
            .filter(ResultTables::hasOwnAchievement)
            .mapToInt(s -> s.achievement().size())
            .max()
            .orElse(0);
    for (int i = 0; i < levels; i++) {
      int level = i;
      columns.add(
          new Column<>(
              levels == 1 ? "achievement" : "achievement " + (level + 1),
              s -> level < s.achievement().size() ? s.achievement().get(level) : ""));
    }
    if (!all.stream().allMatch(Solution::proved)) {
      columns.add(new Column<>("proved", s -> s.proved() ? "yes" : "no"));
      columns.add(new Column<>("gap", s -> orEmpty(s.gap())));
    }
    Table plain = table(all, columns);
    return new Table(
        prefixed(NUMBER, plain.columns()),
        IntStream.range(0, all.size())
            .mapToObj(i -> prefixed((Object) (i + 1), plain.rows().get(i)))
            .toList());
  }

  /** Whether there is an achievement that says more than the objectives' values do. */
  public static boolean hasOwnAchievement(Solution solution) {
    List<Double> objectives = solution.objectives().values().stream().map(Math::abs).toList();
    List<Double> levels = solution.achievement().stream().map(Math::abs).toList();
    return !levels.isEmpty() && !(solution.goals().isEmpty() && levels.equals(objectives));
  }

  /** Each goal's target, value and deviation, and its membership if any goal has a tolerance. */
  public static Table goals(Solution solution) {
    return table(
        solution.goals(),
        List.<Column<GoalOutcome>>of(
            new Column<>("goal", GoalOutcome::name),
            new Column<>("priority", GoalOutcome::priority),
            new Column<>("relation", GoalOutcome::relation),
            new Column<>("target", GoalOutcome::target),
            new Column<>("value", GoalOutcome::value),
            new Column<>("deviation", GoalOutcome::deviation),
            new Column<>("membership", goal -> orEmpty(goal.membership()))));
  }

  /** The variables that are not 0. */
  public static Table variables(Solution solution) {
    return new Table(
        List.of("variable", "value"),
        solution.variables().entrySet().stream()
            .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** The rules that cannot all be kept, each with its place. */
  public static Table conflict(Result result) {
    return new Table(
        List.of("rule", "stated at"),
        result.conflict().stream()
            .map(member -> List.<Object>of(member.name(), member.location().toString()))
            .toList());
  }

  /**
   * The whole result: {@code run} and {@code solutions}, then every table that has rows. A table
   * that each solution has is stacked into one, with the solution's number in front.
   */
  public static Map<String, Table> all(Result result) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("run", run(result));
    tables.put("solutions", solutions(result));
    List<Solution> all = result.solutions();
    add(tables, "goals", stacked(all, ResultTables::goals));
    add(tables, "variables", stacked(all, ResultTables::variables));
    add(tables, "conflict", conflict(result));
    result.tables().forEach((name, table) -> add(tables, name, table));
    Table none = new Table(List.of(), List.of());
    all.stream()
        .flatMap(solution -> solution.tables().keySet().stream())
        .distinct()
        .forEach(name -> add(tables, name, stacked(all, s -> s.tables().getOrDefault(name, none))));
    return tables;
  }

  /** A table that will stand alone, with the result's notice in a last column if it has one. */
  public static Table noticed(Table table, Result result) {
    List<String> notices = result.notes().stream().filter(Result::isNotice).limit(1).toList();
    if (notices.isEmpty()) {
      return table;
    }
    return new Table(
        Stream.concat(table.columns().stream(), Stream.of("notice")).toList(),
        table.rows().stream()
            .map(row -> Stream.<Object>concat(row.stream(), notices.stream()).toList())
            .toList());
  }

  private static Table run(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("model", result.model()));
    rows.add(List.of("method", result.method()));
    rows.add(List.of("solver", result.solver()));
    rows.add(List.of("seconds", result.seconds()));
    rows.add(List.of("status", result.status().name().toLowerCase(Locale.ROOT)));
    rows.add(List.of("verdict", Verdict.of(result)));
    result
        .objectives()
        .forEach((name, sense) -> rows.add(List.of(sense.name().toLowerCase(Locale.ROOT), name)));
    result.notes().forEach(note -> rows.add(List.of("note", note)));
    result.warnings().forEach(warning -> rows.add(List.of("warning", warning)));
    return new Table(List.of("item", "value"), rows);
  }

  private static void add(Map<String, Table> tables, String name, Table table) {
    if (!table.rows().isEmpty()) {
      String free = name;
      for (int copy = 2; tables.containsKey(free); copy++) {
        free = name + " " + copy;
      }
      tables.put(free, table);
    }
  }

  /** Columns are matched by name, so solutions whose tables differ in shape lose nothing. */
  private static Table stacked(List<Solution> solutions, Function<Solution, Table> part) {
    List<Table> parts = solutions.stream().map(part).toList();
    List<String> columns = new ArrayList<>();
    List<int[]> positions = parts.stream().map(table -> place(table.columns(), columns)).toList();
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (List<Object> row : parts.get(i).rows()) {
        List<Object> cells = new ArrayList<>(Collections.nCopies(columns.size() + 1, ""));
        cells.set(0, i + 1);
        for (int c = 0; c < row.size(); c++) {
          cells.set(positions.get(i)[c] + 1, row.get(c));
        }
        rows.add(cells);
      }
    }
    return new Table(prefixed(NUMBER, columns), rows);
  }

  /** Where each name stands among the columns, which grow as needed; a name may occur twice. */
  private static int[] place(List<String> names, List<String> columns) {
    int[] positions = new int[names.size()];
    BitSet taken = new BitSet();
    for (int i = 0; i < positions.length; i++) {
      int at = taken.nextClearBit(0);
      while (at < columns.size() && !columns.get(at).equals(names.get(i))) {
        at = taken.nextClearBit(at + 1);
      }
      if (at == columns.size()) {
        columns.add(names.get(i));
      }
      taken.set(at);
      positions[i] = at;
    }
    return positions;
  }

  private static <T> Table table(List<T> items, List<Column<T>> columns) {
    List<Column<T>> used =
        columns.stream()
            .filter(column -> !items.stream().map(column.cell()).allMatch(""::equals))
            .toList();
    return new Table(
        used.stream().map(Column::name).toList(),
        items.stream().map(item -> used.stream().map(c -> c.cell().apply(item)).toList()).toList());
  }

  private static <T> List<T> prefixed(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static Object orEmpty(OptionalDouble value) {
    return value.isPresent() ? (Object) value.getAsDouble() : "";
  }
}
