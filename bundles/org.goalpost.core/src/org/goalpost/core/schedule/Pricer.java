package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds a cheap path of one block, given prices on the tallies that it does not own. The resources
 * in its corridor are kept exactly. Each other one gets a toll, a Lagrange multiplier that is
 * adjusted from call to call, and a beam search then keeps it.
 */
final class Pricer {
  private static final int BEAM = 10;
  private static final int[] NO_GAINS = {};

  /** What all pricers of a search share. Tolls and their strides go by tally. */
  static final class Shared {
    private final Tallies tallies;
    private final Work work;
    private final Completions completions;
    private final double[] tolls;
    private final double[] strides;

    Shared(Tallies tallies, Work work) {
      this.tallies = tallies;
      this.work = work;
      completions = new Completions(work);
      tolls = new double[tallies.count];
      strides = new double[tallies.count];
    }
  }

  final Passage passage;

  private final Shared shared;
  private final Tallies tallies;
  private final List<Resource> tolled;

  /** By step from the window's first and choice: pairs of a tolled resource and its gain. */
  private final int[][][] gains;

  private double bound = Double.NEGATIVE_INFINITY;

  Pricer(Passage passage, Shared shared) {
    this.passage = passage;
    this.shared = shared;
    tallies = shared.tallies;
    tolled = passage.corridor.others();
    gains = new int[passage.window.length()][][];
    for (int i = 0; i < gains.length; i++) {
      int first = passage.first[i];
      gains[i] = new int[passage.shifts[i].length][];
      Arrays.setAll(gains[i], c -> gains(first + c));
    }
    shared.work.add(200L * (passage.first[gains.length] - passage.first[0]));
  }

  /** The choices in the window; empty if none were found that keep the block's own tallies. */
  Optional<int[]> cheapest(double[] tallyPrices) {
    double[][] prices = prices(tallyPrices);
    double[][] withTolls = tolled.isEmpty() ? prices : withTolls(prices);
    double least = 0;
    double range = 0;
    double[] lows = new double[prices.length];
    for (int i = 0; i < prices.length; i++) {
      double high = withTolls[i][0];
      lows[i] = high;
      for (double price : withTolls[i]) {
        lows[i] = price < lows[i] ? price : lows[i];
        high = price > high ? price : high;
      }
      least += lows[i];
      range += high - lows[i];
    }
    // Costs are rounded down, so that the bound holds.
    double scale = range > 0 ? Completions.NEVER / 2.0 / range : 1;
    int[][] costs = new int[prices.length][];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = new int[prices[i].length];
      for (int c = 0; c < costs[i].length; c++) {
        costs[i][c] = (int) ((withTolls[i][c] - lows[i]) * scale);
      }
    }
    shared.completions.fill(passage, costs);
    int choices = passage.first[costs.length] - passage.first[0];
    shared.work.add(25L * choices + 100L * costs.length);
    bound = Double.NEGATIVE_INFINITY;
    Optional<int[]> relaxed =
        new Beam(passage, shared.completions, List.of(), gains).search(1, costs, prices);
    if (relaxed.isEmpty()) {
      return relaxed;
    }
    if (passage.corridor.isWhole()) {
      bound = least + shared.completions.at(0, passage.entry, 0) / scale - allowance();
    }
    if (adjustTolls(relaxed.get())) {
      return relaxed;
    }
    shared.work.add(BEAM * (5L * choices + 150L * costs.length));
    return new Beam(passage, shared.completions, tolled, gains).search(BEAM, costs, prices);
  }

  /** No path that keeps the block's own tallies was cheaper in the last call. May be infinite. */
  double bound() {
    return bound;
  }

  private double[][] prices(double[] tallyPrices) {
    double[][] prices = new double[gains.length][];
    for (int i = 0; i < prices.length; i++) {
      prices[i] = new double[gains[i].length];
      for (int c = 0; c < prices[i].length; c++) {
        int id = passage.first[i] + c;
        double price = tallies.cost[id];
        for (int e = tallies.start[id]; e < tallies.start[id + 1]; e++) {
          price += tallyPrices[tallies.tally[e]] * tallies.gain[e];
        }
        prices[i][c] = price;
      }
    }
    return prices;
  }

  private double[][] withTolls(double[][] prices) {
    double[] tolls = tolled.stream().mapToDouble(r -> shared.tolls[r.tally]).toArray();
    double[][] sums = new double[prices.length][];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = prices[i].clone();
      for (int c = 0; c < sums[i].length; c++) {
        for (int g = 0; g < gains[i][c].length; g += 2) {
          sums[i][c] += tolls[gains[i][c][g]] * gains[i][c][g + 1];
        }
      }
    }
    return sums;
  }

  /** The most that a path within the limits can pay in tolls. */
  private double allowance() {
    double sum = 0;
    for (Resource r : tolled) {
      double toll = shared.tolls[r.tally];
      sum += toll * (toll > 0 ? r.ceiling(r.end()) : r.floor(r.end()));
    }
    return sum;
  }

  /**
   * Moves each toll towards where the path would just meet its limit, by a stride that grows while
   * the direction stays. Returns whether the path is optimal as it is.
   */
  private boolean adjustTolls(int[] path) {
    int[] used = new int[tolled.size()];
    for (int i = 0; i < path.length; i++) {
      int[] gain = gains[i][path[i]];
      for (int g = 0; g < gain.length; g += 2) {
        used[gain[g]] += gain[g + 1];
      }
    }
    boolean optimal = true;
    for (int r = 0; r < used.length; r++) {
      Resource resource = tolled.get(r);
      int k = resource.tally;
      double toll = shared.tolls[k];
      int floor = resource.floor(resource.end());
      int ceiling = resource.ceiling(resource.end());
      int aim = toll > 0 ? ceiling : toll < 0 ? floor : Math.max(floor, Math.min(ceiling, used[r]));
      if (used[r] != aim) {
        optimal = false;
        double sign = Math.signum(used[r] - aim);
        double stride = shared.strides[k];
        double size =
            stride == 0
                ? tallies.largestEffect / tallies.unit[k] / 20
                : Math.abs(stride) * (stride * sign > 0 ? 1.4 : 0.5);
        size = Math.max(size, tallies.smallestEffect / tallies.unit[k] / 50);
        shared.strides[k] = sign * Math.min(size, tallies.largestEffect);
        double moved = toll + shared.strides[k];
        shared.tolls[k] = moved * toll < 0 ? 0 : moved;
      }
    }
    return optimal;
  }

  private int[] gains(int choice) {
    int[] pairs = NO_GAINS;
    for (int e = tallies.start[choice]; e < tallies.start[choice + 1]; e++) {
      for (int r = 0; r < tolled.size(); r++) {
        if (tolled.get(r).tally == tallies.tally[e]) {
          pairs = Arrays.copyOf(pairs, pairs.length + 2);
          pairs[pairs.length - 2] = r;
          pairs[pairs.length - 1] = (int) tallies.gain[e];
        }
      }
    }
    return pairs;
  }
}
