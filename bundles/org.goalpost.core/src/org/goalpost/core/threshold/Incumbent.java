package org.goalpost.core.threshold;

import java.util.BitSet;
import java.util.function.DoubleConsumer;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.threshold.hinge.Condensation;
import org.goalpost.core.threshold.hinge.HingeSolver;

/** The best true solution so far. Each is the optimum for some choice of thresholds to meet. */
final class Incumbent {
  /** The most by which a row of the program, as it was scaled for solvers, may be broken. */
  private static final double SLIGHT = 5e-7;

  private final Program program;
  private final Condensation condensation;
  private final HingeSolver solver;
  private final Counts counts;
  private final DoubleConsumer listener;
  private double[] values = {};
  private double[] point = {};
  private double value = Double.POSITIVE_INFINITY;

  Incumbent(
      Program program,
      Condensation condensation,
      HingeSolver solver,
      Counts counts,
      DoubleConsumer listener) {
    this.program = program;
    this.condensation = condensation;
    this.solver = solver;
    this.counts = counts;
    this.listener = listener;
  }

  boolean exists() {
    return values.length > 0;
  }

  /** One for each column of the program. */
  double[] values() {
    return values;
  }

  /** The same solution in the columns of the hinge program. */
  double[] point() {
    return point.clone();
  }

  /** Infinite while there is none. */
  double value() {
    return value;
  }

  /** What a solution must be below to be better by more than rounding. */
  double cutoff() {
    return exists() ? value - condensation.noise(value) : value;
  }

  /**
   * Whether it is as good as a relaxation that counted every miss in full. The two can differ only
   * by rounding, but a steep trade-off magnifies that.
   */
  boolean attains(double relaxed) {
    return value <= relaxed + 100 * condensation.noise(relaxed);
  }

  /**
   * Solves for these thresholds and any that are then met by the way, and keeps what is best.
   *
   * @return the optimum, which is infinite if they cannot all be met
   */
  double offer(BitSet chosen) {
    BitSet held = (BitSet) chosen.clone();
    for (int before = -1; held.cardinality() > before; held.or(counts.met())) {
      before = held.cardinality();
      for (int i = 0; i < counts.size(); i++) {
        if (held.get(i)) {
          counts.require(i);
        } else {
          counts.giveUp(i);
        }
      }
      if (solver.solve() != Answer.Kind.OPTIMAL) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double found = condensation.value(solver.point());
    if (found < cutoff() && solver.solveExactly() == Answer.Kind.OPTIMAL) {
      keep(held);
    }
    return found;
  }

  private void keep(BitSet held) {
    double[] all = condensation.values(solver);
    counts.indices().forEach(i -> all[counts.threshold(i).variable()] = held.get(i) ? 1 : 0);
    double offered = program.objective().value(all);
    if (offered < value && program.rows().stream().allMatch(row -> keeps(row, all))) {
      values = all;
      point = solver.point();
      value = offered;
      listener.accept(value);
    }
  }

  private static boolean keeps(Program.Row row, double[] values) {
    double sum = row.terms().value(values);
    return Math.max(row.lower() - sum, sum - row.upper()) <= SLIGHT + 1e-13 * Math.abs(sum);
  }
}
