package org.goalpost.diagram.scene;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.goalpost.core.Table;
import org.goalpost.core.result.Solution;
import org.goalpost.diagram.source.Element;

/** A supply chain's figures in one scenario or on average, over all products, from its tables. */
final class Plan {
  private record Row(List<String> columns, List<Object> cells) {
    String text(String column) {
      int place = columns.indexOf(column);
      return place < 0 ? "" : cells.get(place).toString();
    }

    Optional<Double> number(String column) {
      int place = columns.indexOf(column);
      return place >= 0 && cells.get(place) instanceof Number number
          ? Optional.of(number.doubleValue())
          : Optional.empty();
    }
  }

  final Set<String> closed = new HashSet<>();
  final Map<Element, Double> flows = new HashMap<>();
  final Map<String, Double> used = new HashMap<>();
  final Map<String, Double> capacities = new HashMap<>();
  final Map<String, Double> shortages = new HashMap<>();

  private final Solution solution;
  private final Map<String, Double> weights;

  /** Without a scenario, each counts by its probability. */
  Plan(Solution solution, Optional<String> scenario) {
    this.solution = solution;
    weights = scenario.map(name -> Map.of(name, 1.0)).orElseGet(() -> probabilities(solution));
    for (Row row : rows(solution, "sites")) {
      if (row.text("open").equals("no")) {
        closed.add(row.text("site"));
      }
    }
    add(
        "flows",
        "quantity",
        (row, q) -> flows.merge(Element.link(row.text("from"), row.text("to")), q, Double::sum));
    add("usage", "used", (row, q) -> used.merge(row.text("site"), q, Double::sum));
    add("usage", "capacity", (row, q) -> capacities.merge(row.text("site"), q, Double::sum));
    // No limit in one scenario is no limit on average.
    for (Row row : rows(solution, "usage")) {
      if (weight(row) > 0 && row.number("capacity").isEmpty()) {
        capacities.remove(row.text("site"));
      }
    }
    add("shortages", "shortage", (row, q) -> shortages.merge(row.text("customer"), q, Double::sum));
  }

  static Map<String, Double> probabilities(Solution solution) {
    Map<String, Double> probabilities = new LinkedHashMap<>();
    for (Row row : rows(solution, "scenarios")) {
      row.number("probability").ifPresent(p -> probabilities.put(row.text("scenario"), p));
    }
    return probabilities;
  }

  private void add(String table, String column, BiConsumer<Row, Double> total) {
    for (Row row : rows(solution, table)) {
      double weight = weight(row);
      if (weight > 0) {
        row.number(column).ifPresent(value -> total.accept(row, weight * value));
      }
    }
  }

  private double weight(Row row) {
    return row.columns().contains("scenario") ? weights.getOrDefault(row.text("scenario"), 0.0) : 1;
  }

  private static List<Row> rows(Solution solution, String name) {
    Table table = solution.tables().get(name);
    return table == null
        ? List.of()
        : table.rows().stream().map(cells -> new Row(table.columns(), cells)).toList();
  }
}
