package org.goalpost.core.threshold;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.threshold.hinge.Condensation;
import org.goalpost.core.threshold.hinge.HingeProgram;
import org.goalpost.core.threshold.hinge.HingeSolver;

/**
 * The thresholds of one program, as hinges whose sums count the misses. A miss is a step from 0 to
 * 1; each linear program has a stand-in for it. Shortfalls are shares of a threshold's scale.
 */
final class Counts {
  /** A shortfall below this is rounding. */
  static final double MET = 1e-7;

  private final Condensation condensation;
  private final HingeProgram program;
  private final HingeSolver solver;
  private final List<Threshold> thresholds;
  private final int[] rows;

  /** The excess of each row at a shortfall of 1. */
  private final double[] units;

  private final int[] totals;
  private final BitSet reversed = new BitSet();

  Counts(Condensation condensation, HingeSolver solver, List<Threshold> all) {
    this.condensation = condensation;
    this.solver = solver;
    program = condensation.program();
    thresholds = all.stream().filter(t -> condensation.rowOf(t.variable()) >= 0).toList();
    rows = thresholds.stream().mapToInt(t -> condensation.rowOf(t.variable())).toArray();
    units = indices().mapToDouble(i -> 1 / (program.weight(rows[i]) * reach(i))).toArray();
    totals = indices().map(i -> program.totalOf(rows[i])).distinct().toArray();
  }

  int size() {
    return rows.length;
  }

  IntStream indices() {
    return IntStream.range(0, rows.length);
  }

  Threshold threshold(int i) {
    return thresholds.get(i);
  }

  /** The columns that count misses. */
  int[] totals() {
    return totals.clone();
  }

  /** Takes back all limits on the counts and on the objective. */
  void liftLimits() {
    condensation.cutOff(Double.POSITIVE_INFINITY);
    for (int total : totals) {
      program.bound(total, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** The thresholds that the solver's point meets. */
  BitSet met() {
    BitSet met = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      met.set(i, shortfall(i) <= MET);
    }
    return met;
  }

  /** The largest shortfall that the limits of the variables allow. */
  double reach(int i) {
    return thresholds.get(i).reach() / thresholds.get(i).scale();
  }

  /** At the solver's point; below 0 where the threshold is passed. */
  double shortfall(int i) {
    return (reversed.get(i) ? -1 : 1) * solver.excess(rows[i]) / units[i];
  }

  /** An objective that grows with a shortfall, for a factor above 0. */
  double[] objective(int i, double factor) {
    double[] terms = program.row(rows[i]);
    for (int j = 0; j < terms.length; j++) {
      terms[j] *= reversed.get(i) ? -factor : factor;
    }
    return terms;
  }

  /** A miss counts in proportion to its shortfall, and 1 at this one. */
  void ramp(int i, double width) {
    turn(i, false);
    program.soften(rows[i], 1 / (width * units[i]));
  }

  /** It must be met. */
  void require(int i) {
    turn(i, false);
    program.require(rows[i], 0);
  }

  /** It counts as missed, wherever the point is. */
  void giveUp(int i) {
    turn(i, false);
    program.waive(rows[i], 1);
  }

  /** It counts as missed, and the point may not pass it. */
  void forbid(int i) {
    turn(i, true);
    program.require(rows[i], 1);
  }

  private void turn(int i, boolean round) {
    if (reversed.get(i) != round) {
      reversed.flip(i);
      program.reverse(rows[i]);
    }
  }
}
