package org.goalpost.domain.roster.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.text.Numbers;
import org.goalpost.domain.roster.formulation.Decisions;
import org.goalpost.roster.RosterModel.Miss;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/** Judges what the ward's checker cannot: constraints and goals in formulas, and tolerances. */
public final class Formulas {
  private static final double ROUNDING = 1e-6;

  private Formulas() {}

  /** The point of the model's plan; empty if the plan leaves a variable open. */
  public static Optional<double[]> plan(Problem problem) {
    if (problem.current().size() < problem.variables().size()) {
      return Optional.empty();
    }
    double[] point = new double[problem.variables().size()];
    problem.current().forEach((variable, value) -> point[variable] = value);
    return Optional.of(point);
  }

  public static List<Miss> missed(Ward ward, Decisions decisions, Problem problem, double[] point) {
    Set<SourceLocation> checked =
        ward.rules().stream().map(Rule::location).collect(Collectors.toSet());
    Set<SourceLocation> structural =
        decisions.structure().stream().map(Constraint::location).collect(Collectors.toSet());
    List<Miss> misses = new ArrayList<>();
    for (Constraint row : problem.constraints()) {
      if (!checked.contains(row.location())
          && !structural.contains(row.location())
          && row.violation(point) > ROUNDING) {
        misses.add(miss(row, point, "limit"));
      }
    }
    for (Goal goal : problem.goals()) {
      Optional<Constraint> passed = goal.limits().filter(row -> row.violation(point) > ROUNDING);
      if (passed.isPresent()) {
        misses.add(miss(passed.get(), point, "tolerance"));
      } else if (!checked.contains(goal.location()) && goal.deviation(point) > ROUNDING) {
        String text =
            goal.name() + " misses its target by " + Numbers.readable(goal.deviation(point));
        misses.add(new Miss(stem(goal.name()), goal.location(), false, text));
      }
    }
    return misses;
  }

  static String stem(String name) {
    return name.replaceFirst("\\[.*", "");
  }

  private static Miss miss(Constraint row, double[] point, String limit) {
    String side = row.expression().value(point) > row.upper() ? " above its " : " below its ";
    String text = row.name() + " is " + Numbers.readable(row.violation(point)) + side + limit;
    return new Miss(stem(row.name()), row.location(), true, text);
  }
}
