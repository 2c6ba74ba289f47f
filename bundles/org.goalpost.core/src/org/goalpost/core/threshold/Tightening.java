package org.goalpost.core.threshold;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.threshold.hinge.Condensation;
import org.goalpost.core.threshold.hinge.HingeProgram;
import org.goalpost.core.threshold.hinge.HingeSolver;

/**
 * Shrinks a {@link Region}. If no point of its relaxation falls short of a threshold by more than
 * some amount, then a ramp of that width is a relaxation too. That is steeper, so it allows fewer
 * points, and the next round finds smaller amounts.
 */
final class Tightening {
  /** Covers the rounding in a solve. */
  private static final double MARGIN = 1e-6;

  /** The program is changed after so many solves, since each change costs a few. */
  private static final int BATCH = 16;

  /** A narrower ramp is too steep for the arithmetic. */
  private static final double NARROWEST = 1e-4;

  /** A reach is left alone once a point has come this near to it. */
  private static final double NEAR = 0.97;

  private final Condensation condensation;
  private final HingeProgram program;
  private final HingeSolver solver;
  private final Counts counts;
  private final double[] objective;
  private final int[] totals;

  Tightening(Condensation condensation, HingeSolver solver, Counts counts) {
    this.condensation = condensation;
    this.solver = solver;
    this.counts = counts;
    program = condensation.program();
    objective = program.cost();
    totals = counts.totals();
  }

  /** Solves the relaxation, and raises the region's bound; to infinity if it is empty. */
  void relax(Region region, double cutoff) {
    condensation.cutOff(cutoff);
    region.impose(counts, program);
    if (isSolved(objective, region)) {
      region.bound = Math.max(region.bound, condensation.value(solver.point()));
    }
  }

  /** One round over all counts and open thresholds, and then the relaxation. */
  void shrink(Region region, double cutoff, BooleanSupplier goOn) {
    condensation.cutOff(cutoff);
    region.impose(counts, program);
    for (int k = 0; k < totals.length; k++) {
      roundCount(region, k);
    }
    BitSet mayNarrow = new BitSet();
    counts.indices().filter(i -> region.fates[i] == Region.Fate.OPEN).forEach(mayNarrow::set);
    BitSet mayFail = (BitSet) mayNarrow.clone();
    for (int solves = 0; Double.isFinite(region.bound) && goOn.getAsBoolean(); solves++) {
      if (solves % BATCH == 0) {
        region.impose(counts, program);
      }
      if (!mayNarrow.isEmpty()) {
        findWorst(region, take(mayNarrow, region, 1));
      } else if (!mayFail.isEmpty()) {
        findBest(region, take(mayFail, region, -1));
      } else {
        break;
      }
      // Each point on the way settles other questions for nothing.
      for (int i = 0; i < counts.size(); i++) {
        double shortfall = counts.shortfall(i);
        if (shortfall <= MARGIN) {
          mayFail.clear(i);
        } else if (shortfall > NEAR * region.reaches[i]) {
          mayNarrow.clear(i);
        }
      }
    }
    if (Double.isFinite(region.bound)) {
      relax(region, cutoff);
    }
    program.minimize(objective);
  }

  /** The threshold that is nearest to its extreme already, which takes the fewest moves. */
  private int take(BitSet left, Region region, int sign) {
    int best = left.nextSetBit(0);
    for (int i = best; i >= 0; i = left.nextSetBit(i + 1)) {
      double share = counts.shortfall(i) / region.reaches[i];
      best = sign * (share - counts.shortfall(best) / region.reaches[best]) > 0 ? i : best;
    }
    left.clear(best);
    return best;
  }

  private void findWorst(Region region, int i) {
    if (isSolved(counts.objective(i, -1), region)) {
      if (counts.shortfall(i) < -MARGIN) {
        region.fates[i] = Region.Fate.MET;
      }
      region.reaches[i] =
          Math.min(region.reaches[i], Math.max(NARROWEST, counts.shortfall(i) + MARGIN));
    }
  }

  private void findBest(Region region, int i) {
    if (isSolved(counts.objective(i, 1), region) && counts.shortfall(i) > MARGIN) {
      region.fates[i] = Region.Fate.MISSED;
    }
  }

  /** A true count is whole. */
  private void roundCount(Region region, int k) {
    double[] count = new double[program.columns()];
    count[totals[k]] = 1;
    if (isSolved(count, region)) {
      region.fewest[k] = Math.ceil(solver.point()[totals[k]] - MARGIN);
    }
    count[totals[k]] = -1;
    if (isSolved(count, region)) {
      region.most[k] = Math.floor(solver.point()[totals[k]] + MARGIN);
    }
    if (region.fewest[k] > region.most[k]) {
      region.bound = Double.POSITIVE_INFINITY;
    }
  }

  private boolean isSolved(double[] cost, Region region) {
    program.minimize(cost);
    Answer.Kind kind = solver.solve();
    if (kind == Answer.Kind.INFEASIBLE) {
      region.bound = Double.POSITIVE_INFINITY;
    }
    return kind == Answer.Kind.OPTIMAL;
  }
}
