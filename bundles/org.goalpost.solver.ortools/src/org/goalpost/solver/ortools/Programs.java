package org.goalpost.solver.ortools;

import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;

/** Views of a program that several solvers need. */
final class Programs {
  private Programs() {}

  /** The objective's coefficient of each column. */
  static double[] costs(Program program) {
    double[] costs = new double[program.columns().size()];
    Linear objective = program.objective();
    for (int t = 0; t < objective.size(); t++) {
      costs[objective.variable(t)] = objective.coefficient(t);
    }
    return costs;
  }

  /** The start, moved to values that its columns can take; solvers refuse any other. */
  static Optional<double[]> start(Program program) {
    return program.start().filter(values -> values.length > 0).map(v -> admissible(program, v));
  }

  /** The answer of a search that reached its goal, which with a gap may be short of a proof. */
  static Answer finished(Program program, double[] values, double bound, Limits limits) {
    double value = program.objective().value(values);
    return limits.gap() > 0 && bound < value - 1e-12 * Math.abs(value)
        ? Answer.feasible(values, bound)
        : Answer.optimal(values);
  }

  /** The seed, in the range that every solver takes. */
  static int seed(Limits limits) {
    return Math.floorMod(limits.seed(), Integer.MAX_VALUE);
  }

  /** The limits that remain of those that were in force at {@code beganNanos}. */
  static Limits remaining(Limits limits, long beganNanos) {
    return limits.withSeconds(
        Math.max(0, limits.seconds() - (System.nanoTime() - beganNanos) / 1e9));
  }

  private static double[] admissible(Program program, double[] values) {
    double[] moved = new double[Math.min(values.length, program.columns().size())];
    for (int j = 0; j < moved.length; j++) {
      Program.Column column = program.columns().get(j);
      double value = Double.isFinite(values[j]) ? values[j] : 0;
      value = column.integer() ? Math.rint(value) : value;
      moved[j] = Math.max(column.lower(), Math.min(column.upper(), value));
    }
    return moved;
  }
}
