package org.goalpost.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Sense;

/**
 * Each objective at its best, with ties broken by the others in declared order. Values here are
 * those of {@link Objective#loss}, so less is always better.
 */
public final class PayoffTable {
  private final List<Outcome> rows;
  private final List<Expression> losses;
  private final Status status;

  private PayoffTable(List<Outcome> rows, List<Expression> losses, Status status) {
    this.rows = List.copyOf(rows);
    this.losses = losses;
    this.status = status;
  }

  /** Works out the table for a run's objectives. */
  public static PayoffTable of(Run run) {
    return of(run, row -> {});
  }

  /** Works out the table, and hands over each row as it is finished. */
  public static PayoffTable of(Run run, Consumer<Candidate> finished) {
    List<Objective> objectives = run.problem().objectives();
    List<Expression> losses = objectives.stream().map(Objective::loss).toList();
    List<Outcome> rows = new ArrayList<>();
    Status status = Status.OPTIMAL;
    for (int i = 0; i < losses.size(); i++) {
      Objective objective = objectives.get(i);
      String label = (objective.sense() == Sense.MINIMIZE ? "least " : "most ") + objective.name();
      run.progress(label);
      List<Expression> others = new ArrayList<>(losses);
      Outcome row = run.optimizer().minimize(Subproblem.minimizing(others.remove(i)), others);
      if (!row.hasPoint()) {
        return new PayoffTable(rows, losses, row.status());
      }
      rows.add(row);
      finished.accept(Candidate.of(row).labelled(label));
      status = row.isOptimal() ? status : Status.FEASIBLE;
    }
    return new PayoffTable(rows, losses, status);
  }

  /** Optimal or feasible if every row is there; otherwise why one is not. */
  public Status status() {
    return status;
  }

  /** Whether every objective has its row. */
  public boolean isWhole() {
    return rows.size() == losses.size();
  }

  /** The rows that were finished, in the order of the objectives. */
  public List<Outcome> rows() {
    return rows;
  }

  /** The least loss of an objective in the table. */
  public double ideal(int objective) {
    return column(objective).min().orElseThrow();
  }

  /** The largest loss of an objective in the table. Past two objectives, a front can exceed it. */
  public double nadir(int objective) {
    return column(objective).max().orElseThrow();
  }

  /** Nadir less ideal; exactly 0 where they differ only by a solver's rounding. */
  public double range(int objective) {
    double range = nadir(objective) - ideal(objective);
    double size = Math.max(Math.abs(nadir(objective)), Math.abs(ideal(objective)));
    return range > 1e-11 * size ? range : 0;
  }

  private DoubleStream column(int objective) {
    return rows.stream().mapToDouble(row -> losses.get(objective).value(row.point()));
  }
}
