package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;

/** The objective and the tallies, in flat arrays and seen from the choices. */
final class Tallies {
  final int count;
  final double[] lower;
  final double[] upper;
  final double[] below;
  final double[] above;
  final Tally.Feed[][] feeds;

  /** Whether any tally feeds another. Prices alone then do not tell what a choice costs. */
  final boolean hasFeeds;

  /** By tally: the most that one term adds to it. */
  final double[] unit;

  /** By tally: the block whose pricer keeps it, or {@link Cells#NONE} if it gets a price. */
  final int[] owner;

  /** By choice. Its entries in {@link #tally} and {@link #gain} end at the next one's start. */
  final double[] cost;

  final int[] start;
  final int[] tally;
  final double[] gain;
  final double constant;

  /** The least and the most by which one term can change the objective; 1 if none can. */
  final double smallestEffect;

  final double largestEffect;

  Tallies(Cells cells, List<Tally> all, Linear objective, double constant) {
    this.constant = constant;
    count = all.size();
    lower = all.stream().mapToDouble(Tally::lower).toArray();
    upper = all.stream().mapToDouble(Tally::upper).toArray();
    below = all.stream().mapToDouble(Tally::below).toArray();
    above = all.stream().mapToDouble(Tally::above).toArray();
    feeds =
        all.stream().map(t -> t.feeds().toArray(Tally.Feed[]::new)).toArray(Tally.Feed[][]::new);
    hasFeeds = all.stream().anyMatch(t -> !t.feeds().isEmpty());
    unit = all.stream().mapToDouble(t -> largest(t.terms())).toArray();
    owner =
        all.stream()
            .mapToInt(
                t ->
                    t.isHard() && Stretch.isWhole(t.terms())
                        ? cells.blockOf(t.terms())
                        : Cells.NONE)
            .toArray();
    for (int k = count - 1; k >= 0; k--) {
      for (Tally.Feed feed : feeds[k]) {
        unit[feed.tally()] = Math.max(unit[feed.tally()], feed.rate() * unit[k]);
        owner[feed.tally()] = Cells.NONE;
      }
    }
    Arrays.setAll(unit, k -> unit[k] == 0 ? 1 : unit[k]);
    cost = new double[cells.label.length];
    cells.spread(objective, (choice, amount) -> cost[choice] += amount);
    start = new int[cost.length + 1];
    all.forEach(t -> cells.spread(t.terms(), (choice, amount) -> start[choice + 1]++));
    Arrays.setAll(start, c -> c == 0 ? 0 : start[c] + start[c - 1]);
    tally = new int[start[cost.length]];
    gain = new double[tally.length];
    int[] filled = start.clone();
    for (int k = 0; k < count; k++) {
      int number = k;
      cells.spread(
          all.get(k).terms(),
          (choice, amount) -> {
            tally[filled[choice]] = number;
            gain[filled[choice]++] = amount;
          });
    }
    smallestEffect = effects().min().orElse(1);
    largestEffect = effects().max().orElse(1);
  }

  /** Whether some hard tally is not one block's own, as a hard cover is not. */
  boolean hasHardTies() {
    return IntStream.range(0, count).anyMatch(k -> isHard(k) && owner[k] == Cells.NONE);
  }

  boolean isHard(int k) {
    return above[k] == Tally.HARD;
  }

  /** What a choice adds to one tally. */
  double gain(int choice, int k) {
    double sum = 0;
    for (int e = start[choice]; e < start[choice + 1]; e++) {
      sum += tally[e] == k ? gain[e] : 0;
    }
    return sum;
  }

  /** By how much a load passes a tally's limits, on either side. */
  double miss(int k, double load) {
    return load > upper[k] ? load - upper[k] : load < lower[k] ? lower[k] - load : 0;
  }

  /** What a tally that is not hard adds to the objective. */
  double charge(int k, double load) {
    return miss(k, load) * (load > upper[k] ? above[k] : below[k]);
  }

  private DoubleStream effects() {
    return DoubleStream.concat(
            Arrays.stream(cost).map(Math::abs),
            IntStream.range(0, 2 * count)
                .mapToDouble(i -> unit[i / 2] * (i % 2 == 0 ? below : above)[i / 2]))
        .filter(effect -> effect > 0 && effect < Tally.HARD);
  }

  private static double largest(Linear terms) {
    return IntStream.range(0, terms.size())
        .mapToDouble(t -> Math.abs(terms.coefficient(t)))
        .max()
        .orElse(0);
  }
}
