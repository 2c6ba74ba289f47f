package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.core.Table;
import org.goalpost.core.result.Solution;

/** Shows what each solution decides, for a model whose domain has no summary of its own. */
final class Decisions {
  private static final int MOST_COLUMNS = 8;
  private static final int LONGEST_LIST = 50;

  private Decisions() {}

  /** The table of solutions with a column for each decision, or as it is if they are too many. */
  static Table appended(Table table, List<Solution> solutions) {
    if (solutions.stream().anyMatch(solution -> !solution.summary().isEmpty())) {
      return table;
    }
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    families(solutions).forEach((family, names) -> add(family, names, solutions, columns));
    if (columns.size() > MOST_COLUMNS) {
      return table;
    }
    List<String> header = new ArrayList<>(table.columns());
    header.addAll(columns.keySet());
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> longer = new ArrayList<>(row);
      columns.values().forEach(cells -> longer.add(cells.get(rows.size())));
      rows.add(longer);
    }
    return new Table(header, rows);
  }

  /** The variables that are not 0 somewhere, by their name without indices. */
  private static Map<String, List<String>> families(List<Solution> solutions) {
    return solutions.stream()
        .flatMap(solution -> solution.variables().keySet().stream())
        .distinct()
        .collect(
            Collectors.groupingBy(
                name -> name.split("\\[", 2)[0], LinkedHashMap::new, Collectors.toList()));
  }

  /** Yes-or-no decisions make one column that lists those taken. */
  private static void add(
      String family,
      List<String> names,
      List<Solution> solutions,
      Map<String, List<Object>> columns) {
    Set<String> members = Set.copyOf(names);
    boolean yesOrNo =
        names.size() > 1
            && names.stream().allMatch(name -> name.endsWith("]"))
            && solutions.stream()
                .flatMap(solution -> solution.variables().entrySet().stream())
                .allMatch(entry -> entry.getValue() == 1 || !members.contains(entry.getKey()));
    if (yesOrNo) {
      List<Object> lists = solutions.stream().<Object>map(s -> taken(family, members, s)).toList();
      if (lists.stream().allMatch(list -> list.toString().length() <= LONGEST_LIST)) {
        columns.put(family + " = 1", lists);
        return;
      }
    }
    for (String name : names.subList(0, Math.min(names.size(), MOST_COLUMNS + 1))) {
      if (columns.size() <= MOST_COLUMNS) {
        columns.put(
            name,
            solutions.stream().<Object>map(s -> s.variables().getOrDefault(name, 0.0)).toList());
      }
    }
  }

  private static String taken(String family, Set<String> members, Solution solution) {
    return solution.variables().keySet().stream()
        .filter(members::contains)
        .map(name -> name.substring(family.length() + 1, name.length() - 1))
        .collect(Collectors.joining(" "));
  }
}
