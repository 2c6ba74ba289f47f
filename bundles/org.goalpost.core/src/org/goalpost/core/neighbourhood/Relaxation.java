package org.goalpost.core.neighbourhood;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/** Linear relaxations of a program, with the lower limits that have been proved for its columns. */
final class Relaxation {
  /** Beyond this many columns, a solver gets nowhere with the whole. */
  private static final int MOST_COLUMNS = 30_000;

  private final Backend solver;
  private final Program program;
  private final Best best;
  private final List<Program.Column> columns;

  Relaxation(Backend solver, Program program, Best best) {
    this.solver = solver;
    this.program = program;
    this.best = best;
    columns = new ArrayList<>(program.columns());
  }

  boolean isWithinReach() {
    return columns.size() <= MOST_COLUMNS;
  }

  double lower(int column) {
    return columns.get(column).lower();
  }

  /** Notes that no point has a column below a value. */
  void lift(int column, double value) {
    Program.Column old = columns.get(column);
    columns.set(column, new Program.Column(value, old.upper(), old.integer()));
  }

  /** The program itself, with the lifted limits. */
  Program tightened() {
    return new Program(columns, program.rows(), program.objective());
  }

  /** Raises the bound to that of the relaxation over some of the rows. */
  Answer bound(List<Program.Row> rows) {
    Answer answer = solve(rows, program.objective());
    if (answer.kind() == Answer.Kind.OPTIMAL) {
      best.raise(program.objective().value(answer.values()));
    }
    return answer;
  }

  /** Whether it is proved that not even fractions keep these rows. */
  boolean refutes(List<Program.Row> rows) {
    Answer.Kind kind = solve(rows, Linear.ZERO).kind();
    return kind == Answer.Kind.INFEASIBLE || kind == Answer.Kind.INFEASIBLE_OR_UNBOUNDED;
  }

  private Answer solve(List<Program.Row> rows, Linear objective) {
    if (!solver.capabilities().contains(Capability.CONTINUOUS) || !isWithinReach()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    List<Program.Column> real =
        columns.stream().map(c -> new Program.Column(c.lower(), c.upper(), false)).toList();
    return solver.solve(new Program(real, rows, objective), Backend.Progress.NONE);
  }
}
