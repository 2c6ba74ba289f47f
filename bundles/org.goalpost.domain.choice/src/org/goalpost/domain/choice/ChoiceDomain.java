package org.goalpost.domain.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Alternatives.Alternative;
import org.goalpost.core.problem.Alternatives.Criterion;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Variable;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;

/**
 * Pick one row of a table. Each criterion is an objective: the expected value of the row picked.
 */
public final class ChoiceDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    Criteria criteria = Criteria.of(model, context);
    List<Rows.Row> read = Rows.of(model, criteria, context);
    SourceLocation header = context.locate(model);
    List<Alternative> rows = new ArrayList<>();
    if (context.hasRoomFor(model, read.size())) {
      for (Rows.Row row : read) {
        String name = Spelling.indexed("pick", List.of(row.name()));
        int pick = context.addVariable(new Variable(name, true, 0, 1, row.location()));
        rows.add(new Alternative(row.name(), pick, row.values(), row.location()));
      }
    }
    IndexSet all =
        context.defineSet(
            "Alternatives",
            "The rows of the table.",
            rows.stream().map(Alternative::name).toList());
    context.defineQuantity(
        "pick",
        "1 for the alternative that is chosen, else 0.",
        new Quantity(
            List.of(all), 1, false, (at, scenario) -> Linear.of(rows.get(at[0]).variable())));
    context.addConstraint(new Constraint("pickOne", ofPicked(rows, row -> 1), 1, 1, header));
    for (int j = 0; j < criteria.all().size(); j++) {
      int column = j;
      Criterion criterion = criteria.all().get(j);
      Linear value = ofPicked(rows, row -> row.mean(column));
      context.defineQuantity(
          criterion.name(),
          "The chosen alternative's value, or its mean.",
          new Quantity(List.of(), 0, false, (at, scenario) -> value));
      context.addObjective(
          new Objective(criterion.name(), criterion.sense(), value, criterion.location()));
    }
    Alternatives table = new Alternatives(criteria.all(), rows);
    context.setAlternatives(table);
    return problem -> (point, reoptimizer) -> report(table, point);
  }

  private static Linear ofPicked(List<Alternative> rows, ToDoubleFunction<Alternative> value) {
    Linear.Builder sum = new Linear.Builder();
    rows.forEach(row -> sum.add(row.variable(), value.applyAsDouble(row)));
    return sum.build();
  }

  private static Reporter.Report report(Alternatives table, double[] point) {
    Alternative picked =
        table.rows().stream().filter(row -> point[row.variable()] > 0.5).findFirst().orElseThrow();
    List<List<Object>> risks = new ArrayList<>();
    for (int j = 0; j < table.criteria().size(); j++) {
      var value = picked.values().get(j);
      if (!value.isCertain()) {
        var outcomes =
            IntStream.range(0, value.size()).mapToDouble(value::outcome).summaryStatistics();
        risks.add(
            List.of(
                table.criteria().get(j).name(),
                outcomes.getMin(),
                value.mean(),
                outcomes.getMax()));
      }
    }
    Table outcomes = new Table(List.of("criterion", "least", "mean", "most"), risks);
    return new Reporter.Report(
        Map.of("pick", picked.name()),
        risks.isEmpty() ? Map.of() : Map.of("outcomes", outcomes),
        List.of());
  }
}
