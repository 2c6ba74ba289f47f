package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;

/**
 * Gets a solver's answer without its two usual blemishes: "infeasible or unbounded", and integers
 * that are only nearly whole, such as a site that is 0.000001 open and ships through a large limit.
 */
final class CleanSolve {
  private static final int MOST_BRANCHES = 1000;
  private static final double NEARLY_WHOLE = 1e-4;
  private static final int NO_CULPRIT = -1;
  private static final int ALL_HELD = -2;

  private final Backend backend;
  private final Backend.Progress progress;
  private int branches;

  private CleanSolve(Backend backend, Backend.Progress progress) {
    this.backend = backend;
    this.progress = progress;
  }

  /** Never "infeasible or unbounded". Values are within their limits, and integers are whole. */
  static Answer solve(Backend backend, Program program, Backend.Progress progress) {
    return new CleanSolve(backend, progress).solve(program);
  }

  private Answer solve(Program program) {
    Answer answer = backend.solve(program, progress);
    if (answer.kind() == Answer.Kind.INFEASIBLE_OR_UNBOUNDED) {
      return Answer.none(whichOfTheTwo(program));
    }
    if (!answer.hasValues()) {
      return answer;
    }
    double[] raw = answer.values();
    if (raw.length != program.columns().size() || !Arrays.stream(raw).allMatch(Double::isFinite)) {
      throw new SolverException(backend.name() + " did not give one number for each variable");
    }
    double[] clean = clean(program, raw);
    int culprit = program.hasIntegers() ? culprit(program, raw, clean) : NO_CULPRIT;
    if (culprit == ALL_HELD) {
      return Answer.none(Answer.Kind.INFEASIBLE);
    }
    if (culprit >= 0) {
      return branch(program, culprit, clean[culprit]);
    }
    return (answer.kind() == Answer.Kind.OPTIMAL
            ? Answer.optimal(clean)
            : Answer.feasible(clean, answer.bound()))
        .withDuals(answer.duals());
  }

  private Answer.Kind whichOfTheTwo(Program program) {
    Linear objective = program.objective();
    boolean bounded = true;
    for (int i = 0; i < objective.size(); i++) {
      Program.Column column = program.columns().get(objective.variable(i));
      bounded &= Double.isFinite(objective.coefficient(i) > 0 ? column.lower() : column.upper());
    }
    if (bounded) {
      return Answer.Kind.INFEASIBLE;
    }
    Answer any = solve(new Program(program.columns(), program.rows(), Linear.ZERO));
    return any.hasValues() ? Answer.Kind.UNBOUNDED : any.kind();
  }

  private static double[] clean(Program program, double[] raw) {
    double dust = 1e-11 * Math.min(1, Arrays.stream(raw).map(Math::abs).max().orElse(0));
    double[] clean = new double[raw.length];
    for (int j = 0; j < raw.length; j++) {
      Program.Column column = program.columns().get(j);
      double value = column.integer() || Math.abs(raw[j]) < dust ? Math.rint(raw[j]) : raw[j];
      // Adding 0 turns -0 into 0.
      clean[j] = Math.max(column.lower(), Math.min(column.upper(), value)) + 0.0;
    }
    return clean;
  }

  /** An integer column to branch on, if the clean values break a row or raise the objective. */
  private static int culprit(Program program, double[] raw, double[] clean) {
    for (Program.Row row : program.rows()) {
      double value = row.terms().value(clean);
      double violation = Math.max(row.lower() - value, value - row.upper());
      if (violation > 1e-7 + 1e-13 * Math.abs(value)) {
        int rounded = cause(program, row.terms(), raw, clean, violation);
        int loose = rounded == NO_CULPRIT ? looseColumn(program, row.terms(), clean) : rounded;
        int column = loose == NO_CULPRIT ? heavyColumn(program, row.terms(), violation) : loose;
        if (column != NO_CULPRIT) {
          return column;
        }
      }
    }
    double value = program.objective().value(clean);
    double rise = value - program.objective().value(raw);
    return rise > Math.min(0.25, 1e-6 + 1e-9 * Math.abs(value))
        ? cause(program, program.objective(), raw, clean, rise)
        : NO_CULPRIT;
  }

  private static int cause(
      Program program, Linear terms, double[] raw, double[] clean, double harm) {
    int worst = NO_CULPRIT;
    double largest = 0;
    double total = 0;
    for (int i = 0; i < terms.size(); i++) {
      int j = terms.variable(i);
      Program.Column column = program.columns().get(j);
      if (column.integer() && column.lower() < column.upper()) {
        double shift = Math.abs(terms.coefficient(i) * (raw[j] - clean[j]));
        total += shift;
        worst = shift > largest ? j : worst;
        largest = Math.max(largest, shift);
      }
    }
    return total >= harm / 2 ? worst : NO_CULPRIT;
  }

  /**
   * A row of integers is exact, but a solver's tolerance may pass 100,000,001 for 100,000,000.
   * Holding its columns one by one, those in use first, shuts that point out.
   */
  private static int looseColumn(Program program, Linear terms, double[] clean) {
    int loose = ALL_HELD;
    for (int i = 0; i < terms.size(); i++) {
      int j = terms.variable(i);
      Program.Column column = program.columns().get(j);
      if (!column.integer()) {
        return NO_CULPRIT;
      }
      if (column.lower() < column.upper() && (loose == ALL_HELD || clean[j] != 0)) {
        loose = j;
      }
    }
    return loose;
  }

  /** Some solvers round before they answer. Then only a large coefficient gives the cause away. */
  private static int heavyColumn(Program program, Linear terms, double violation) {
    int heaviest = NO_CULPRIT;
    double weight = violation < 1e-6 ? Double.POSITIVE_INFINITY : violation / NEARLY_WHOLE;
    for (int i = 0; i < terms.size(); i++) {
      Program.Column column = program.columns().get(terms.variable(i));
      double coefficient = Math.abs(terms.coefficient(i));
      if (column.integer() && column.lower() < column.upper() && coefficient >= weight) {
        heaviest = terms.variable(i);
        weight = coefficient;
      }
    }
    return heaviest;
  }

  /** Does the branching that the solver thought it could skip: at, below and above the value. */
  private Answer branch(Program program, int index, double value) {
    if (++branches > MOST_BRANCHES) {
      throw new SolverException(
          backend.name() + " cannot tell whole numbers apart at the size of these coefficients");
    }
    Program.Column column = program.columns().get(index);
    double[][] parts = {{value, value}, {column.lower(), value - 1}, {value + 1, column.upper()}};
    Answer best = Answer.none(Answer.Kind.INFEASIBLE);
    boolean proved = true;
    double bound = Double.POSITIVE_INFINITY;
    for (double[] part : parts) {
      if (part[0] <= part[1]) {
        List<Program.Column> columns = new ArrayList<>(program.columns());
        columns.set(index, new Program.Column(part[0], part[1], true));
        Answer answer = solve(new Program(columns, program.rows(), program.objective()));
        proved &= answer.kind() == Answer.Kind.OPTIMAL || answer.kind() == Answer.Kind.INFEASIBLE;
        bound = Math.min(bound, bound(program, answer));
        best = cost(program, answer) < cost(program, best) ? answer : best;
      }
    }
    if (proved) {
      return best;
    }
    return best.hasValues()
        ? Answer.feasible(best.values(), bound)
        : Answer.none(Answer.Kind.STOPPED);
  }

  private static double bound(Program program, Answer answer) {
    return answer.kind() == Answer.Kind.OPTIMAL || answer.kind() == Answer.Kind.INFEASIBLE
        ? cost(program, answer)
        : answer.bound();
  }

  private static double cost(Program program, Answer answer) {
    return answer.hasValues()
        ? program.objective().value(answer.values())
        : Double.POSITIVE_INFINITY;
  }
}
