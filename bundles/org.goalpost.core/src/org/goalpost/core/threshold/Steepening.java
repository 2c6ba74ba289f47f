package org.goalpost.core.threshold;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.goalpost.core.threshold.hinge.HingeSolver;

/**
 * Finds good solutions. Each miss is counted by a ramp that gets steeper from solve to solve, and
 * those that fall short by more than its width are given up, until the rest are met. Doing that
 * again near the best solution, with ramps of uneven widths, swaps thresholds in and out.
 */
final class Steepening {
  private static final double WIDEST = 0.6;
  private static final double NARROWEST = 0.002;
  private static final double NARROWING = 0.55;

  /** A shake starts with ramps between this and 1. */
  private static final double GENTLEST_SHAKE = 0.02;

  /** How many misses may be put right to make a rounded solution keep a rule on the count. */
  private static final int MOST_MENDED = 8;

  private final HingeSolver solver;
  private final Counts counts;
  private final Incumbent incumbent;
  private final BooleanSupplier stopped;

  /** Not the run's seed: a saved exploration must replay without it. */
  private final SplittableRandom random = new SplittableRandom(0);

  Steepening(HingeSolver solver, Counts counts, Incumbent incumbent, BooleanSupplier stopped) {
    this.solver = solver;
    this.counts = counts;
    this.incumbent = incumbent;
    this.stopped = stopped;
  }

  /** From the solver's point, which is that of the loosest relaxation. */
  void descend() {
    descend(WIDEST, 0);
  }

  /** From the solver's point, with a first width and an unevenness drawn by chance. */
  void descendUnevenly() {
    descend(StrictMath.pow(GENTLEST_SHAKE, random.nextDouble()), random.nextDouble());
  }

  /** From the best solution; more often than not, with each column scaled by chance first. */
  void shake() {
    double[] point = incumbent.exists() ? incumbent.point() : solver.point();
    double strength = Math.max(0, random.nextDouble(-0.5, 1.5));
    Arrays.setAll(point, j -> point[j] * StrictMath.exp(strength * random.nextDouble(-1, 1)));
    solver.moveTo(point);
    descendUnevenly();
  }

  private void descend(double widest, double unevenness) {
    counts.liftLimits();
    double[] factors =
        random.doubles(counts.size(), -1, 1).map(r -> StrictMath.exp(unevenness * r)).toArray();
    for (double width = widest; width > NARROWEST && !stopped.getAsBoolean(); width *= NARROWING) {
      for (int i = 0; i < counts.size(); i++) {
        double own = Math.min(counts.reach(i), width * factors[i]);
        if (counts.shortfall(i) > own + Counts.MET) {
          counts.giveUp(i);
        } else {
          counts.ramp(i, own);
        }
      }
      solver.solve();
    }
    round();
  }

  /** Holds what the solver's point meets, and then one more after another while that pays. */
  private void round() {
    BitSet held = counts.met();
    int[] nearest = missed(held);
    double value = incumbent.offer(held);
    for (int k = 0; Double.isInfinite(value) && k < Math.min(MOST_MENDED, nearest.length); k++) {
      held.set(nearest[k]);
      value = incumbent.offer(held);
    }
    while (Double.isFinite(value) && counts.met().cardinality() < counts.size()) {
      held = counts.met();
      held.set(missed(held)[0]);
      double next = incumbent.offer(held);
      value = next < value ? next : Double.POSITIVE_INFINITY;
    }
  }

  /** The nearest miss comes first. */
  private int[] missed(BitSet met) {
    return counts
        .indices()
        .filter(i -> !met.get(i))
        .boxed()
        .sorted(Comparator.comparingDouble(counts::shortfall))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
