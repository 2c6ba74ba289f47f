package org.goalpost.domain.roster.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.text.Numbers;
import org.goalpost.domain.roster.formulation.Decisions;
import org.goalpost.roster.Checker;
import org.goalpost.roster.Grid;
import org.goalpost.roster.RosterModel.Miss;
import org.goalpost.roster.RosterTables;
import org.goalpost.roster.Ward;

/** Says in the ward's words why there is no roster, or why the planned one will not do. */
public record Explanation(Ward ward, Decisions decisions, Problem problem) {
  private static final int MOST_TRIED = 8;
  private static final int MOST_REPAIRS = 2;

  /** Replaces the rows that the plan breaks by the rules, and shows the plan with its totals. */
  public Result ofPlan(Result result, Grid plan) {
    List<Miss> broken = broken(plan, Formulas.plan(problem));
    if (broken.isEmpty()) {
      return result;
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put(
        "broken",
        new Table(
            List.of("rule", "what"),
            broken.stream().map(m -> List.<Object>of(m.name(), m.text())).toList()));
    tables.putAll(new RosterTables(ward, plan).all());
    return new Result(
        result.model(),
        result.method(),
        result.solver(),
        result.seconds(),
        result.status(),
        result.complete(),
        result.objectives(),
        result.solutions(),
        tables,
        broken.stream().map(m -> new ConflictMember(m.name(), m.location())).distinct().toList(),
        List.of("The plan breaks the rules in " + Numbers.count(broken.size(), "place") + "."),
        result.warnings());
  }

  /** Adds sums that do not fit, the rules that clash, and what would repair them. */
  public Result ofImpossibility(Result result, RunSettings settings) {
    List<String> notes = new ArrayList<>(Counting.reasons(ward));
    Trials trials = new Trials(problem, decisions.structure(), settings);
    List<Clause> all = Clause.of(problem, decisions.structure());
    List<Clause> conflict = conflict(all, trials);
    if (conflict.size() == all.size() && trials.isSpent()) {
      notes.add("There was no time to find which rules clash.");
      return result.plusNotes(notes);
    }
    List<List<Object>> repairs = repairs(all, conflict, trials);
    notes.add(
        repairs.isEmpty()
            ? "No repair was found in time. Ease one of the rules that clash, or make it a goal."
            : "Each repair is enough by itself: a roster exists that misses the rules only there.");
    return result
        .withConflict(
            conflict.stream().map(c -> new ConflictMember(c.name(), c.location())).toList())
        .plusTables(
            repairs.isEmpty()
                ? Map.of()
                : Map.of(
                    "repair", new Table(List.of("repair", "rule", "if you accept that"), repairs)))
        .plusNotes(notes);
  }

  /** Drops rules, many at first and then one by one, for as long as the rest provably clash. */
  private static List<Clause> conflict(List<Clause> all, Trials trials) {
    boolean inFractions = trials.clash(all, true);
    List<Clause> kept = all;
    for (int size = Math.max(1, all.size() / 4); size > 0; size /= 2) {
      int end = kept.size();
      while (end > 0 && !trials.isSpent()) {
        int from = Math.max(0, end - size);
        List<Clause> rest = new ArrayList<>(kept);
        rest.subList(from, end).clear();
        kept = trials.clash(rest, inFractions) ? rest : kept;
        end = from;
      }
    }
    return kept;
  }

  private List<List<Object>> repairs(List<Clause> all, List<Clause> conflict, Trials trials) {
    List<List<Object>> rows = new ArrayList<>();
    // Rules on people are usually written after the cover, and are the easier ones to bend.
    List<Clause> candidates = new ArrayList<>(conflict);
    Collections.reverse(candidates);
    int found = 0;
    for (Clause clause : candidates.subList(0, Math.min(MOST_TRIED, candidates.size()))) {
      if (found < MOST_REPAIRS) {
        List<Clause> others = all.stream().filter(other -> !other.equals(clause)).toList();
        found += describe(trials.nearest(others, List.of(clause), 0.5), found + 1, rows) ? 1 : 0;
      }
    }
    if (found == 0) {
      describe(trials.nearest(List.of(), all, 1), 1, rows);
    }
    return rows;
  }

  private boolean describe(Outcome nearest, int number, List<List<Object>> rows) {
    if (nearest.hasPoint()) {
      double[] point = nearest.point();
      broken(decisions.grid(point), Optional.of(point))
          .forEach(miss -> rows.add(List.of(number, miss.name(), miss.text())));
    }
    return nearest.hasPoint();
  }

  private List<Miss> broken(Grid grid, Optional<double[]> point) {
    List<Miss> broken = new ArrayList<>();
    for (var breach : Checker.check(ward, grid)) {
      SourceLocation location = breach.rule().location();
      broken.add(new Miss(breach.rule().name(), location, breach.rule().isHard(), breach.text()));
    }
    point.ifPresent(p -> broken.addAll(Formulas.missed(ward, decisions, problem, p)));
    return broken.stream().filter(Miss::hard).toList();
  }
}
