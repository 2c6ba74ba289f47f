package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.Optional;
import org.goalpost.core.method.Outcome;

/**
 * Gathers cuts where the design need not be whole, so that each master is a quick linear program.
 * The scenarios are asked halfway between the master's choice and the point asked before, which
 * stops its swings between extremes: the in-out method of Ben-Ameur and Neto (2007).
 */
record Relaxation(CutPool pool, Master master, Standing standing) {
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_RECALLS = 10;

  /**
   * Goes on until the cuts have foreseen the costs to within a share, some times in a row. Starts
   * from a design that every scenario can run, and returns one near the relaxed optimum.
   */
  double[] tighten(double[] start, double share, int times) {
    double[] inner = start;
    int foreseen = 0;
    for (int step = 0; step < MOST_ROUNDS && foreseen < times; step++) {
      Optional<double[]> outer = propose(start.length);
      if (outer.isEmpty() || standing.isSettled()) {
        break;
      }
      double[] between = inner.clone();
      Arrays.setAll(between, k -> (between[k] + outer.get()[k]) / 2);
      double[] expected = pool.estimate(between).point();
      Optional<Round> round = pool.solve(between, false);
      if (round.isEmpty()) {
        break;
      }
      master.learn(pool, between);
      if (round.get().isFeasible()) {
        inner = between;
        foreseen = error(expected, round.get()) <= share ? foreseen + 1 : 0;
      }
    }
    return inner;
  }

  /** The master's choice, once the pool has little to add to it. */
  private Optional<double[]> propose(int size) {
    for (int recall = 0; ; recall++) {
      Outcome outcome = master.relax();
      if (!outcome.hasPoint()) {
        return Optional.empty();
      }
      standing.prove(outcome.bound());
      double[] design = Arrays.copyOf(outcome.point(), size);
      if (recall == MOST_RECALLS || !master.learn(pool, design)) {
        return Optional.of(design);
      }
    }
  }

  private static double error(double[] expected, Round round) {
    double[] found = round.point();
    double error = 0;
    double size = 0;
    for (int k = round.design().length; k < found.length; k++) {
      error += Math.abs(found[k] - expected[k]);
      size += Math.abs(found[k]);
    }
    return error == 0 ? 0 : error / size;
  }
}
