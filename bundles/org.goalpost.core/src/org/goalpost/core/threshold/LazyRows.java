package org.goalpost.core.threshold;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * Solves programs of thousands of dense rows, most of which never bind, by giving the solver only
 * those that a solution has broken or nearly broken. Each solve starts from the one before, so the
 * programs must have their rows in the same places.
 */
final class LazyRows {
  private static final int FEWEST_TERMS = 50_000;
  private static final int FIRST_ROWS = 400;
  private static final int MOST_ADDED = 400;

  /** A row with less slack than this share of its terms is likely to bind. */
  private static final double NEAR = 0.01;

  /** The tolerance of a true optimum. */
  static final double EXACT = 1e-10;

  private final Backend solver;
  private double[] last = {};

  LazyRows(Backend solver) {
    this.solver = solver;
  }

  /**
   * An optimum of some rows that keeps them all is an optimum of all.
   *
   * @param tolerance the share of its terms by which a row may stay broken. The optimum is then
   *     still a bound on the true one.
   */
  Answer solve(Program program, double tolerance) {
    List<Program.Row> rows = program.rows();
    if (rows.stream().mapToLong(row -> row.terms().size()).sum() < FEWEST_TERMS) {
      return solver.solve(program, Backend.Progress.NONE);
    }
    BitSet given = firstRows(program);
    while (true) {
      List<Program.Row> some = given.stream().mapToObj(rows::get).toList();
      Answer answer =
          solver.solve(
              new Program(program.columns(), some, program.objective()), Backend.Progress.NONE);
      if (answer.kind() == Answer.Kind.INFEASIBLE) {
        return answer;
      } else if (answer.kind() != Answer.Kind.OPTIMAL) {
        return solver.solve(program, Backend.Progress.NONE);
      }
      double[] values = answer.values();
      double[] slack = rows.stream().mapToDouble(row -> slack(row, values)).toArray();
      int[] others = IntStream.range(0, slack.length).filter(i -> !given.get(i)).toArray();
      if (IntStream.of(others).allMatch(i -> slack[i] >= -tolerance)) {
        last = values;
        return Answer.optimal(values);
      }
      IntStream.of(others)
          .filter(i -> slack[i] < NEAR)
          .boxed()
          .sorted(Comparator.comparingDouble(i -> slack[i]))
          .limit(MOST_ADDED)
          .forEach(given::set);
    }
  }

  /** Rows longer than most sum over many others, and are always given. */
  private BitSet firstRows(Program program) {
    List<Program.Row> rows = program.rows();
    int usual = rows.stream().mapToInt(r -> r.terms().size()).sorted().toArray()[rows.size() / 2];
    int every = Math.max(1, rows.size() / FIRST_ROWS);
    double[] guess = new double[last.length];
    for (int j = 0; j < guess.length; j++) {
      Program.Column column = program.columns().get(j);
      guess[j] = Math.max(column.lower(), Math.min(column.upper(), last[j]));
    }
    BitSet given = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      Program.Row row = rows.get(i);
      boolean likely = guess.length == 0 ? i % every == 0 : slack(row, guess) < NEAR;
      given.set(i, likely || Math.abs(row.terms().size() - usual) > 2);
    }
    return given;
  }

  private static double slack(Program.Row row, double[] values) {
    Linear terms = row.terms();
    double sum = 0;
    double size = 1e-9;
    for (int i = 0; i < terms.size(); i++) {
      double term = terms.coefficient(i) * values[terms.variable(i)];
      sum += term;
      size += Math.abs(term);
    }
    return Math.min(sum - row.lower(), row.upper() - sum) / size;
  }
}
