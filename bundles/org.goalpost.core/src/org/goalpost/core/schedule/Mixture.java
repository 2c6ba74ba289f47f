package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The master of a Dantzig-Wolfe decomposition: each block takes a mixture of its paths. It is
 * solved by the method of multipliers, with pairwise Frank-Wolfe steps (Lacoste-Julien and Jaggi,
 * 2015) for one block at a time. That needs no basis, and is as quick after a change as before.
 */
final class Mixture {
  private static final int MOST_IDLE = 30;
  private static final int STEPS = 2;

  /** One block's choices in the window, with their cost and their gains in the priced tallies. */
  static final class Path {
    final int[] choices;
    double weight;
    private double cost;
    private int[] tallies = {};
    private double[] gains = {};
    private double price;
    private int idle;

    Path(int[] choices) {
      this.choices = choices;
    }
  }

  /** By tally: the slope of its augmented cost at the present load. */
  final double[] prices;

  private final Tallies tallies;
  private final Work work;
  private final double[] load;
  private final double[] multipliers;
  private final double[] stiffness;
  private final double[] difference;
  private final int[] priced;

  /** Takes the loads of a schedule, and these multipliers to start from. */
  Mixture(Schedule schedule, int[] priced, double[] multipliers, Work work) {
    tallies = schedule.table.tallies;
    this.priced = priced;
    this.multipliers = multipliers.clone();
    this.work = work;
    load = schedule.load.clone();
    prices = new double[load.length];
    stiffness = new double[load.length];
    difference = new double[load.length];
  }

  /** Sets how fast prices follow loads: by this share of a tally's price for one term's gain. */
  void stiffen(double share) {
    for (int k : priced) {
      double unit = tallies.unit[k];
      double price = Math.max(tallies.below[k], tallies.above[k]);
      stiffness[k] = share * Math.min(price, tallies.largestEffect / unit) / unit;
      reprice(k);
    }
  }

  /** Adds a path to a block's, without weight, unless it is there. */
  Path add(List<Path> paths, Passage passage, int[] choices) {
    for (Path known : paths) {
      if (Arrays.equals(known.choices, choices)) {
        known.idle = 0;
        return known;
      }
    }
    Path path = new Path(choices);
    List<Integer> entries = new ArrayList<>();
    for (int i = 0; i < choices.length; i++) {
      int id = passage.first[i] + choices[i];
      path.cost += tallies.cost[id];
      for (int e = tallies.start[id]; e < tallies.start[id + 1]; e++) {
        if (tallies.owner[tallies.tally[e]] == Cells.NONE) {
          entries.add(e);
        }
      }
    }
    path.tallies = entries.stream().mapToInt(e -> tallies.tally[e]).toArray();
    path.gains = entries.stream().mapToDouble(e -> tallies.gain[e]).toArray();
    paths.add(path);
    return path;
  }

  /** Moves weight from a block's dearest paths in use to its cheapest, and returns that price. */
  double balance(List<Path> paths) {
    Path cheapest = paths.get(0);
    for (int step = 0; step < STEPS; step++) {
      for (Path path : paths) {
        path.price = price(path);
      }
      Path dearest = paths.get(0);
      for (Path path : paths) {
        cheapest = path.price < cheapest.price ? path : cheapest;
        boolean dearer = dearest.weight == 0 || (path.weight > 0 && path.price > dearest.price);
        dearest = dearer ? path : dearest;
      }
      work.add((paths.size() + 12L) * (10 + cheapest.tallies.length));
      double gap = dearest.price - cheapest.price;
      if (gap <= 1e-9 * tallies.smallestEffect) {
        break;
      }
      move(dearest, cheapest, Math.min(dearest.weight, gap / curvature(dearest, cheapest)));
    }
    paths.forEach(path -> path.idle = path.weight > 0 ? 0 : path.idle + 1);
    paths.removeIf(path -> path.idle > MOST_IDLE);
    return cheapest.price;
  }

  /** Gives one of a block's paths all the weight. */
  void settle(List<Path> paths, Path chosen) {
    for (Path path : paths) {
      move(path, chosen, path.weight);
    }
  }

  /** Moves the multipliers some of the way to the prices. */
  void learn(double share) {
    for (int k : priced) {
      multipliers[k] += share * (prices[k] - multipliers[k]);
      reprice(k);
    }
    work.add(8L * priced.length);
  }

  void copyMultipliers(double[] target) {
    System.arraycopy(multipliers, 0, target, 0, target.length);
  }

  /** The priced tallies' part of the Lagrangian: the least of their cost less price times load. */
  double conjugate() {
    double sum = 0;
    for (int k : priced) {
      sum -= prices[k] == 0 ? 0 : prices[k] * (prices[k] > 0 ? tallies.upper[k] : tallies.lower[k]);
    }
    return sum;
  }

  double price(Path path) {
    double sum = path.cost;
    for (int e = 0; e < path.tallies.length; e++) {
      sum += prices[path.tallies[e]] * path.gains[e];
    }
    return sum;
  }

  private double curvature(Path from, Path to) {
    for (int e = 0; e < from.tallies.length; e++) {
      difference[from.tallies[e]] -= from.gains[e];
    }
    for (int e = 0; e < to.tallies.length; e++) {
      difference[to.tallies[e]] += to.gains[e];
    }
    return drain(from) + drain(to);
  }

  private double drain(Path path) {
    double sum = 0;
    for (int k : path.tallies) {
      sum += stiffness[k] * difference[k] * difference[k];
      difference[k] = 0;
    }
    return sum;
  }

  private void move(Path from, Path to, double weight) {
    shift(from, -weight);
    shift(to, weight);
  }

  private void shift(Path path, double weight) {
    path.weight += weight;
    for (int e = 0; e < path.tallies.length; e++) {
      load[path.tallies[e]] += weight * path.gains[e];
      reprice(path.tallies[e]);
    }
  }

  private void reprice(int k) {
    double over = multipliers[k] + stiffness[k] * (load[k] - tallies.upper[k]);
    double under = multipliers[k] + stiffness[k] * (load[k] - tallies.lower[k]);
    if (over > 0) {
      prices[k] = over < tallies.above[k] ? over : tallies.above[k];
    } else {
      prices[k] = under < 0 ? (under > -tallies.below[k] ? under : -tallies.below[k]) : 0;
    }
  }
}
