package org.goalpost.domain.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.neighbourhood.Partition;
import org.goalpost.core.neighbourhood.Partitioned;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.Explainer;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.schedule.Choices;
import org.goalpost.domain.roster.explanation.Explanation;
import org.goalpost.domain.roster.explanation.Formulas;
import org.goalpost.domain.roster.formulation.CellChoices;
import org.goalpost.domain.roster.formulation.Decisions;
import org.goalpost.domain.roster.reading.Reading;
import org.goalpost.roster.Breach;
import org.goalpost.roster.Checker;
import org.goalpost.roster.Grid;
import org.goalpost.roster.RosterModel;
import org.goalpost.roster.RosterTables;
import org.goalpost.roster.Ward;

/** Describes a roster, after the checker has judged it cell by cell. */
final class RosterReporter implements Reporter, Partitioned, Explainer, RosterModel {
  private final Ward ward;
  private final Decisions decisions;
  private final Problem problem;

  RosterReporter(Reading reading, Decisions decisions, Problem problem) {
    this.ward = reading.ward();
    this.decisions = decisions;
    this.problem = problem;
  }

  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    Grid grid = decisions.grid(point);
    List<Breach> breaches = Checker.check(ward, grid);
    Map<String, Table> tables = new RosterTables(ward, grid).all();
    Map<String, String> summary = new LinkedHashMap<>();
    summary.put("misses", Integer.toString(breaches.size()));
    if (!breaches.isEmpty()) {
      tables.put("misses", RosterTables.breaches(breaches));
    }
    ward.plan()
        .filter(plan -> plan.changesFrom(grid) > 0)
        .ifPresent(
            plan -> {
              summary.put("changed", Integer.toString(plan.changesFrom(grid)));
              tables.put("comparison", comparison(plan, grid, breaches));
            });
    List<String> warnings =
        breaches.stream()
            .filter(breach -> breach.rule().isHard())
            .map(
                breach ->
                    "The roster breaks the rule '"
                        + breach.rule().name()
                        + "': "
                        + breach.text()
                        + ".")
            .toList();
    return new Report(summary, tables, warnings);
  }

  @Override
  public Partition partition() {
    return decisions.partition();
  }

  @Override
  public Choices choices() {
    return new CellChoices(ward, decisions);
  }

  @Override
  public Result explain(Result result, Problem solved, RunSettings settings) {
    var explanation = new Explanation(ward, decisions, solved);
    if (result.conflict().isEmpty()) {
      return explanation.ofImpossibility(result, settings);
    }
    return ward.plan()
        .filter(plan -> result.method().equals("evaluate"))
        .map(plan -> explanation.ofPlan(result, plan))
        .orElse(result);
  }

  @Override
  public Ward ward() {
    return ward;
  }

  @Override
  public List<Miss> formulasMissedByPlan() {
    return Formulas.plan(problem)
        .map(p -> Formulas.missed(ward, decisions, problem, p))
        .orElse(List.of());
  }

  /** The plan beside this roster: by how much each misses each rule, and how evenly it shares. */
  private Table comparison(Grid plan, Grid grid, List<Breach> ours) {
    List<Breach> theirs = Checker.check(ward, plan);
    List<List<Object>> rows = new ArrayList<>();
    Stream.concat(theirs.stream(), ours.stream())
        .map(RosterReporter::heading)
        .distinct()
        .forEach(rule -> rows.add(List.of(rule, missed(theirs, rule), missed(ours, rule))));
    List<List<Object>> before = new RosterTables(ward, plan).fairness().rows();
    List<List<Object>> after = new RosterTables(ward, grid).fairness().rows();
    for (int i = 0; i < after.size(); i++) {
      rows.add(
          List.of(
              "most less least: " + after.get(i).get(0),
              spread(before.get(i)),
              spread(after.get(i))));
    }
    return new Table(List.of("measure", "plan", "this roster"), rows);
  }

  private static String heading(Breach breach) {
    return (breach.rule().isHard() ? "broken: " : "missed: ") + breach.rule().name();
  }

  private static double missed(List<Breach> breaches, String rule) {
    return breaches.stream()
        .filter(b -> heading(b).equals(rule))
        .mapToDouble(b -> Math.abs(b.excess()))
        .sum();
  }

  private static double spread(List<Object> fairness) {
    return ((Number) fairness.get(3)).doubleValue() - ((Number) fairness.get(1)).doubleValue();
  }
}
