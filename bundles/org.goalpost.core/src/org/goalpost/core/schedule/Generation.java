package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The uses of pricing: a first schedule, dives over the whole, and dives over parts of it. */
final class Generation {
  /** Places in a corridor. More make a pricer slower, and seldom make its paths better. */
  private static final int ROOM = 600;

  private static final int MOST_ROOM = 50_000;
  private static final int ATTEMPTS = 5;

  /** A dive over the whole takes fewer rounds where they would need more work than this. */
  private static final long DIVE_WORK = 12 * Work.SECOND;

  private static final int ROUNDS = 80;
  private static final int FEWEST_ROUNDS = 12;
  private static final int SMALLEST_PART = 200;
  private static final int LARGEST_PART = 3000;

  private final Schedule schedule;
  private final Tallies tallies;
  private final Cells cells;
  private final SplittableRandom random;
  private final Work work;
  private final Pricer.Shared shared;
  private final Window whole;

  /** By tally, from the last relaxation that priced it. */
  private final double[] multipliers;

  private int dives;

  Generation(Schedule schedule, SplittableRandom random, Work work) {
    this.schedule = schedule;
    this.random = random;
    this.work = work;
    tallies = schedule.table.tallies;
    cells = schedule.table.cells;
    shared = new Pricer.Shared(tallies, work);
    whole = new Window(0, cells.steps);
    multipliers = new double[tallies.count];
  }

  /** Gives each block in turn its best path against the others. Returns whether all have one. */
  boolean construct() {
    for (int block = 0; block < cells.blocks; block++) {
      double[] prices = marginalPrices(block);
      Optional<int[]> path = Optional.empty();
      for (int room = ROOM; path.isEmpty() && room < MOST_ROOM && !work.isSpent(); room *= 3) {
        Optional<Pricer> pricer = pricer(block, whole, room);
        for (int attempt = 0; attempt < ATTEMPTS && path.isEmpty(); attempt++) {
          path = pricer.flatMap(p -> p.cheapest(prices));
        }
      }
      if (path.isEmpty()) {
        return false;
      }
      schedule.set(block, 0, path.get());
    }
    return true;
  }

  /** Dives from the root, and returns the bound that it proves there. */
  double diveAll() {
    List<Pricer> pricers = pricers(cells.blocks, whole);
    Dive dive = new Dive(schedule, pricers, multipliers, random, work);
    double stiffness = stiffness();
    long before = work.done();
    dive.relax(1, stiffness, stiffness);
    long affordable = DIVE_WORK / Math.max(1, work.done() - before);
    int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(ROUNDS, affordable / 3));
    double bound = Double.NEGATIVE_INFINITY;
    dives++;
    // The bound wants calm prices and many rounds, so it is sought less and less often.
    if (Integer.bitCount(dives) == 1
        && pricers.size() == cells.blocks
        && pricers.stream().allMatch(pricer -> pricer.passage.corridor.isWhole())) {
      dive.relax(rounds, 0.3, 0.03);
      bound = dive.bound();
      dive.relax(rounds / 8, stiffness, stiffness);
    } else {
      dive.relax(rounds, 2 * stiffness, stiffness);
    }
    int settling = Math.max(2, rounds / 10);
    dive.descend(Math.min(40, 4 * rounds / settling), settling);
    return bound;
  }

  /** Dives over some blocks in some steps, and returns those steps. */
  Window divePart() {
    double all = (double) cells.blocks * cells.steps;
    double size = between(Math.min(SMALLEST_PART, all / 4), Math.min(LARGEST_PART, all * 0.6));
    double longest = Math.min(cells.steps, size / Math.min(cells.blocks, 6));
    int length =
        (int) Math.ceil(between(Math.min(longest, Math.max(6, size / cells.blocks)), longest));
    // Drawn beyond both ends, so that the first and last steps get their turns too.
    int last = cells.steps - length;
    int from = Math.max(0, Math.min(last, random.nextInt(last + length / 2 + 1) - length / 4));
    Window window = new Window(from, from + length);
    List<Pricer> pricers = pricers((int) Math.ceil(size / length), window);
    Dive dive = new Dive(schedule, pricers, multipliers.clone(), random, work);
    double stiffness = stiffness();
    dive.relax(25, stiffness, stiffness);
    dive.descend(20, 4);
    return window;
  }

  private double stiffness() {
    return between(0.06, 0.3);
  }

  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** For so many blocks at random, of those that keep their own tallies. */
  private List<Pricer> pricers(int count, Window window) {
    List<Integer> blocks = new ArrayList<>(IntStream.range(0, cells.blocks).boxed().toList());
    Collections.shuffle(blocks, new Random(random.nextLong()));
    return blocks.stream()
        .filter(block -> schedule.keepsOwn(block) && !work.isSpent())
        .limit(count)
        .flatMap(block -> pricer(block, window, ROOM).stream())
        .toList();
  }

  private Optional<Pricer> pricer(int block, Window window, int room) {
    return Passage.of(schedule, block, window, room).map(passage -> new Pricer(passage, shared));
  }

  /** What one more term would cost in each tally without a block, and a little noise for ties. */
  private double[] marginalPrices(int block) {
    double[] load = schedule.load.clone();
    for (int step = 0; step < cells.steps; step++) {
      int id = cells.first[block * cells.steps + step] + schedule.choice[block][step];
      for (int e = tallies.start[id]; e < tallies.start[id + 1]; e++) {
        load[tallies.tally[e]] -= tallies.gain[e];
      }
    }
    double[] prices = new double[load.length];
    for (int k = 0; k < prices.length; k++) {
      double unit = tallies.unit[k];
      if (tallies.owner[k] == Cells.NONE) {
        double rise =
            tallies.isHard(k)
                ? (tallies.miss(k, load[k] + unit) - tallies.miss(k, load[k]))
                    * (2 * tallies.largestEffect / unit)
                : tallies.charge(k, load[k] + unit) - tallies.charge(k, load[k]);
        prices[k] = (rise + 0.01 * tallies.smallestEffect * random.nextDouble()) / unit;
      }
    }
    return prices;
  }
}
