package org.goalpost.domain.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Reporter;
import org.goalpost.model.core.VariableKind;
import org.goalpost.model.domain.Scenario;

/** Shows each variable and let as a table of its own, and those without indices together. */
record FamilyReporter(List<Family> families, List<Scenario> scenarios) implements Reporter {
  private static final String SCALARS = "values";

  /** Up to this size a table lists its zeros too, and a choice is named in the summary. */
  private static final int SMALL = 30;

  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    Map<String, String> summary = new LinkedHashMap<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    List<List<Object>> scalars = new ArrayList<>();
    for (Family family : families) {
      boolean small = family.size() <= SMALL;
      List<List<Object>> rows = family.rows(point, scenarios, small);
      if (family.isScalar()) {
        scalars.add(List.of(family.name(), rows.get(0).get(0)));
        continue;
      }
      tables.put(family.name(), new Table(headings(family), rows));
      boolean choice = family.kind() == VariableKind.BINARY && !family.quantity().perScenario();
      if (choice && small && family.columns().size() == 1) {
        summary.put(family.name(), chosen(rows));
      }
    }
    if (!scalars.isEmpty()) {
      tables.put(unused(SCALARS, tables.keySet()), new Table(List.of("name", "value"), scalars));
    }
    return new Report(summary, tables, List.of());
  }

  private static String chosen(List<List<Object>> rows) {
    List<String> members =
        rows.stream()
            .filter(row -> (Double) row.get(1) > 0.5)
            .map(row -> row.get(0).toString())
            .toList();
    boolean spaces = members.stream().anyMatch(member -> member.contains(" "));
    return members.isEmpty() ? "none" : String.join(spaces ? ", " : " ", members);
  }

  private static List<String> headings(Family family) {
    List<String> wanted = new ArrayList<>(family.columns());
    if (family.quantity().perScenario()) {
      wanted.add("scenario");
    }
    wanted.add(family.name());
    List<String> headings = new ArrayList<>();
    wanted.forEach(heading -> headings.add(unused(heading, headings)));
    return headings;
  }

  private static String unused(String name, Collection<String> taken) {
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }
}
