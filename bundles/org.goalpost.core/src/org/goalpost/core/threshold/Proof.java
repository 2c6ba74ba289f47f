package org.goalpost.core.threshold;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.goalpost.core.threshold.hinge.HingeSolver;

/**
 * Branch and bound, lowest bound first. A {@link Region} is shrunk for as long as that pays, and
 * only then split into the points that meet a threshold and those that miss it.
 */
final class Proof {
  /** A region is split once shrinking closes less than this share of its gap. */
  private static final double WORTHWHILE = 0.2;

  /** The share of the work that goes into looking for solutions in the regions. */
  private static final double LOOKING = 0.15;

  private final HingeSolver solver;
  private final Counts counts;
  private final Incumbent incumbent;
  private final Steepening steepening;
  private final Tightening tightening;
  private final PriorityQueue<Region> open =
      new PriorityQueue<>(Comparator.comparingDouble(region -> region.bound));

  /** The least bound of the regions that could be neither split nor closed. */
  private double floor = Double.POSITIVE_INFINITY;

  private double work;
  private double looking;

  /** Starts from a bound that is known. */
  Proof(
      HingeSolver solver,
      Counts counts,
      Incumbent incumbent,
      Steepening steepening,
      Tightening tightening,
      double bound) {
    this.solver = solver;
    this.counts = counts;
    this.incumbent = incumbent;
    this.steepening = steepening;
    this.tightening = tightening;
    Region all = new Region(counts);
    all.bound = bound;
    open.add(all);
  }

  /** No solution is better than both this and the incumbent's cutoff. */
  double bound() {
    return open.isEmpty() ? floor : Math.min(floor, open.element().bound);
  }

  /** Whether there is a region left that may hold a better solution. */
  boolean isOpen() {
    return !open.isEmpty() && open.element().bound < incumbent.cutoff();
  }

  /** Works on the region with the lowest bound. */
  void advance(BooleanSupplier goOn) {
    double began = solver.work();
    Region region = open.remove();
    double before = region.bound;
    tightening.shrink(region, incumbent.cutoff(), goOn);
    if (region.bound < incumbent.cutoff()) {
      int split = mostDoubtful(region);
      if (split < 0) {
        // The relaxation counts no miss in part, so its optimum is the region's own.
        counts.liftLimits();
        incumbent.offer(counts.met());
        floor = incumbent.attains(region.bound) ? floor : Math.min(floor, region.bound);
      } else {
        look();
        boolean paid = region.bound - before > WORTHWHILE * gapAbove(before);
        open.addAll(paid ? List.of(region) : parts(region, split));
      }
    }
    work += solver.work() - began;
  }

  private double gapAbove(double bound) {
    return incumbent.exists() ? incumbent.cutoff() - bound : Math.abs(bound);
  }

  private void look() {
    if (looking < LOOKING * work) {
      double began = solver.work();
      steepening.descendUnevenly();
      looking += solver.work() - began;
    }
  }

  private List<Region> parts(Region region, int split) {
    List<Region> parts =
        List.of(region.where(split, Region.Fate.MET), region.where(split, Region.Fate.FORBIDDEN));
    parts.forEach(part -> tightening.relax(part, incumbent.cutoff()));
    return parts;
  }

  /** The open threshold that the relaxation counts nearest to half a miss, or -1. */
  private int mostDoubtful(Region region) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < counts.size(); i++) {
      double share = counts.shortfall(i) / region.reaches[i];
      double doubt = Math.min(share, 1 - share);
      if (region.fates[i] == Region.Fate.OPEN
          && counts.shortfall(i) > Counts.MET
          && share < 1
          && doubt > most) {
        best = i;
        most = doubt;
      }
    }
    return best;
  }
}
