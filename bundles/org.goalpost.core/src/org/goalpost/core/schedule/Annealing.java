package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing. A hard tally may be broken at a weight, which grows for as long as it stays
 * broken and fades afterwards, as in the breakout method of Morris (1993).
 */
final class Annealing {
  private static final int BATCH = 2000;
  private static final int WORK_OF_A_MOVE = 80;
  private static final int WORK_OF_AN_ENTRY = 15;

  /** A batch stays within so many steps, which then stay in the processor's cache. */
  private static final int FOCUS = 28;

  private static final double GROWTH = 0.1;
  private static final double FADING = 0.01;
  private static final double WEIGHT = 2;

  /** Of a hundred moves, how many change a block that breaks a tally of its own, if any does. */
  private static final int AIM = 50;

  private final Schedule schedule;
  private final Tallies tallies;
  private final SplittableRandom random;
  private final Work work;
  private final Moves moves;
  private final int[] hard;
  private final double[] weights;

  /** Blocks that break a tally of their own, once for each. */
  private final int[] troubled;

  private int troubles;

  Annealing(Schedule schedule, SplittableRandom random, Work work) {
    this.schedule = schedule;
    this.random = random;
    this.work = work;
    tallies = schedule.table.tallies;
    hard = IntStream.range(0, tallies.count).filter(tallies::isHard).toArray();

    moves = new Moves(schedule, random, tallies.hasHardTies() ? 85 : 60);
    weights = new double[tallies.count];
    Arrays.setAll(weights, this::leastWeight);
    troubled = new int[hard.length];
  }

  /**
   * Cools from one temperature to another within some work, and offers what it finds. It ends early
   * once the incumbent is proved optimal.
   */
  void run(Window window, long effort, double hot, double cold, Incumbent incumbent) {
    long began = work.done();
    while (work.done() - began < effort && !incumbent.isProved() && !work.isSpent()) {
      double temperature = hot * Math.pow(cold / hot, (double) (work.done() - began) / effort);
      long entries = schedule.entries();
      int span = Math.min(FOCUS, window.length());
      int first = window.from() - span / 2 + random.nextInt(window.length());
      first = Math.max(window.from(), Math.min(window.to() - span, first));
      for (int move = 0; move < BATCH; move++) {
        int block =
            troubles > 0 && moves.below(100) < AIM
                ? troubled[moves.below(troubles)]
                : moves.below(schedule.choice.length);
        if (moves.stage(block, first + moves.below(span), window)) {
          decide(temperature, incumbent);
        }
      }
      reweigh();
      work.add((long) BATCH * WORK_OF_A_MOVE + 3L * hard.length);
      work.add((schedule.entries() - entries) * WORK_OF_AN_ENTRY);
    }
    incumbent.offer(schedule);
  }

  private void decide(double temperature, Incumbent incumbent) {
    double rise = schedule.weigh(weights);
    if (rise > 0
        && (rise > 15 * temperature || random.nextDouble() > Math.exp(-rise / temperature))) {
      schedule.discard();
      return;
    }
    if (schedule.wouldWorsen() && incumbent.isBeatenBy(schedule)) {
      incumbent.offer(schedule);
    }
    moves.commit();
  }

  private void reweigh() {
    troubles = 0;
    for (int k : hard) {
      if (schedule.isBroken(k)) {
        weights[k] += GROWTH * leastWeight(k);
        if (tallies.owner[k] != Cells.NONE) {
          troubled[troubles++] = tallies.owner[k];
        }
      } else {
        weights[k] += FADING * (leastWeight(k) - weights[k]);
      }
    }
  }

  private double leastWeight(int k) {
    return WEIGHT * tallies.largestEffect / tallies.unit[k];
  }
}
