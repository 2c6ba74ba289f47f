package org.goalpost.analysis.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.result.Cells;
import org.goalpost.core.text.Numbers;

/**
 * Changes of limits after which the whole problem has a solution, with the least sum.
 *
 * @param total the sum of the changes, each in the units of its own rule
 * @param proved whether no smaller sum would do
 */
record Repair(Table table, double total, boolean proved) {
  private static final List<String> COLUMNS =
      List.of("constraint", "line", "limit", "from", "to", "change");

  /** Empty if time ran out first. */
  static Optional<Repair> find(Requirements requirements, Inquiry inquiry) {
    Outcome outcome = new ElasticProgram(requirements).solve(inquiry);
    return outcome.hasPoint()
        ? Optional.of(at(requirements, outcome.point(), outcome.isOptimal()))
            .filter(repair -> !repair.table().rows().isEmpty())
        : Optional.empty();
  }

  private static Repair at(Requirements requirements, double[] point, boolean proved) {
    Tolerance tolerance = new Tolerance(requirements.natures());
    List<List<Object>> rows = new ArrayList<>();
    double total = 0;
    for (int member = 0; member < requirements.size(); member++) {
      Constraint rule = requirements.get(member);
      double value = rule.expression().value(point);
      double noise = 1e-3 * tolerance.of(rule.expression(), point);
      if (value < rule.lower() - noise) {
        rows.add(row(rule, "lower", rule.lower(), value));
        total += rule.lower() - value;
      }
      if (value > rule.upper() + noise) {
        rows.add(row(rule, "upper", rule.upper(), value));
        total += value - rule.upper();
      }
    }
    return new Repair(new Table(COLUMNS, rows), total, proved);
  }

  private static List<Object> row(Constraint rule, String side, double limit, double value) {
    double offset = rule.expression() instanceof Linear linear ? linear.offset() : 0;
    return List.of(
        rule.name(),
        Cells.line(rule.location()),
        side,
        rounded(limit - offset),
        rounded(value - offset),
        rounded(value - limit));
  }

  private static double rounded(double value) {
    return Numbers.significant(value, 13);
  }
}
