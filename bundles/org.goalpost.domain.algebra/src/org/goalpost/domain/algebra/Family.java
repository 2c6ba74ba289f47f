package org.goalpost.domain.algebra;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.problem.Expression;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Index;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.VariableDeclaration;
import org.goalpost.model.core.VariableKind;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.domain.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one variable or let.
 *
 * @param columns one heading for each index
 * @param kind null for a let
 */
record Family(String name, List<String> columns, @Nullable VariableKind kind, Quantity quantity) {
  static Family of(Declaration declaration, Quantity quantity) {
    List<String> columns = new ArrayList<>();
    for (Index index : ((Indexed) declaration).getIndices()) {
      String heading = index.getName() == null ? "index" : index.getName();
      columns.add(index.getSet() instanceof Reference set ? set.getName() : heading);
    }
    VariableKind kind =
        declaration instanceof VariableDeclaration variable ? variable.getKind() : null;
    return new Family(declaration.getName(), columns, kind, quantity);
  }

  boolean isScalar() {
    return columns.isEmpty() && !quantity.perScenario();
  }

  /** Each row is the members, the scenario if it matters, and the value. */
  List<List<Object>> rows(double[] point, List<Scenario> scenarios, boolean withZeros) {
    List<List<Object>> rows = new ArrayList<>();
    List<List<String>> labels = quantity.sets().stream().map(IndexSet::labels).toList();
    int[] positions = new int[labels.size()];
    for (boolean more = size() > 0; more; more = advance(positions, labels)) {
      for (Scenario scenario : quantity.perScenario() ? scenarios : scenarios.subList(0, 1)) {
        Expression entry = quantity.entries().at(positions, scenario.index());
        double value = entry == null ? 0 : entry.value(point) + 0.0;
        if (entry != null && (withZeros || value != 0)) {
          List<Object> row = new ArrayList<>();
          for (int i = 0; i < positions.length; i++) {
            row.add(labels.get(i).get(positions[i]));
          }
          if (quantity.perScenario()) {
            row.add(scenario.name());
          }
          // A formula such as a ratio may have no value in this plan.
          row.add(Double.isFinite(value) ? value : "");
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** How many combinations of members there are. */
  double size() {
    return quantity.sets().stream()
        .mapToDouble(set -> set.labels().size())
        .reduce(1, (a, b) -> a * b);
  }

  private static boolean advance(int[] positions, List<List<String>> labels) {
    for (int i = positions.length - 1; i >= 0; i--) {
      if (++positions[i] < labels.get(i).size()) {
        return true;
      }
      positions[i] = 0;
    }
    return false;
  }
}
