package org.goalpost.method.ranking.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Alternatives.Alternative;
import org.goalpost.core.problem.Alternatives.Criterion;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.core.text.Words;

/**
 * The alternatives that keep a choice's rules, numbered from 0.
 *
 * @param table all of them, also those that a rule bars
 */
public record Contest(Problem problem, Alternatives table, List<Alternative> rows) {
  private static final int MOST_NAMED = 12;

  /** Screens a problem's table, or refuses a problem that is no choice. */
  public static Contest of(Problem problem, String method) {
    Alternatives table =
        problem
            .alternatives()
            .orElseThrow(
                () ->
                    new InputException(
                        method + " needs a table of alternatives, and this model is no choice",
                        "Solve it with --out DIR, then: goalpost import DIR/result.json --as"
                            + " solutions -o choice.goal"));
    if (problem.variables().size() > table.rows().size()) {
      throw new InputException(
          problem.variables().get(table.rows().size()).location(),
          method + " compares rows, and cannot decide further variables",
          "Remove them, or use another method.");
    }
    List<Constraint> rules = problem.rules();
    double[] point = new double[problem.variables().size()];
    List<Alternative> rows = new ArrayList<>();
    for (Alternative row : table.rows()) {
      point[row.variable()] = 1;
      if (rules.stream().allMatch(rule -> keeps(rule, point))) {
        rows.add(row);
      }
      point[row.variable()] = 0;
    }
    return new Contest(problem, table, List.copyOf(rows));
  }

  /** The same contest among fewer. */
  public Contest among(List<Integer> kept) {
    return new Contest(problem, table, kept.stream().map(rows::get).toList());
  }

  /** How many take part. */
  public int size() {
    return rows.size();
  }

  /** Their numbers. */
  public List<Integer> all() {
    return IntStream.range(0, size()).boxed().toList();
  }

  /** The columns. */
  public List<Criterion> criteria() {
    return table.criteria();
  }

  /** The columns' names. */
  public List<String> criterionNames() {
    return criteria().stream().map(Criterion::name).toList();
  }

  /** The column that the user names. */
  public int criterion(String name) {
    int index = criterionNames().indexOf(name);
    if (index < 0) {
      throw new InputException(
          "there is no criterion '" + name + "'", Suggestions.advice(name, criterionNames()));
    }
    return index;
  }

  /** One alternative's name. */
  public String name(int row) {
    return rows.get(row).name();
  }

  /** Some alternatives, for a sentence. */
  public String names(Collection<Integer> some) {
    return Words.first(some.stream().map(this::name).toList(), MOST_NAMED);
  }

  /** The solution that picks one alternative. */
  public Candidate pick(int row, boolean proved) {
    double[] point = new double[problem.variables().size()];
    point[rows.get(row).variable()] = 1;
    return Candidate.at(point, proved);
  }

  /** Findings that also say what the ranking has left out of account. */
  public Findings ranked(Candidate winner, List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    if (rows.stream().flatMap(row -> row.values().stream()).anyMatch(v -> !v.isCertain())) {
      all.add("Distributions count by their means. To weigh their risk, explore with tradeoff.");
    }
    return findings(winner, all);
  }

  /** Findings of one alternative. */
  public Findings findings(Candidate shown, List<String> notes) {
    Findings findings = Findings.of(List.of(shown));
    for (String note : notes) {
      findings = findings.withNote(note);
    }
    int barred = table.rows().size() - size();
    if (barred > 0) {
      findings =
          findings.withNote("The constraints bar " + Numbers.count(barred, "alternative") + ".");
    }
    return problem.goals().isEmpty() && problem.objectives().size() == criteria().size()
        ? findings
        : findings.withNote(
            "Only the criteria count here; other objectives and goals are reported.");
  }

  private static boolean keeps(Constraint rule, double[] point) {
    double violation = rule.violation(point);
    return violation == 0 || violation <= 1e-12 * Math.abs(rule.expression().value(point));
  }
}
