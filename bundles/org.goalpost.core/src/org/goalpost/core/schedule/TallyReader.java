package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.goalpost.core.problem.Linear;

/**
 * Reads rows as tallies. Each column outside the cells is replaced by a level, plus what each of
 * its floors exceeds that level by. For a plain column that is exact; for a peak it is too much
 * wherever several floors exceed the level, but then rewards the lowering of each.
 */
final class TallyReader {
  private record Use(int tally, double rate) {}

  private final List<Tally> tallies = new ArrayList<>();
  private final Map<Integer, List<Use>> uses = new HashMap<>();

  /** By the text of their terms: the priced tallies that have only one side so far. */
  private final Map<String, Integer> oneSided = new HashMap<>();

  private double constant;

  private TallyReader() {}

  /** The levels are those of the peaks, by column. An infinite one leaves its peak out. */
  static Tallies read(Cells cells, Floors floors, Linear objective, IntToDoubleFunction levels) {
    TallyReader reader = new TallyReader();
    for (Floors.Limit row : floors.limits) {
      reader.use(row.inner());
      reader.tallies.add(Tally.hard(row.sum(), row.lower(), row.upper()));
    }
    double[] costs = new double[cells.cellOf.length];
    for (int t = 0; t < objective.size(); t++) {
      costs[objective.variable(t)] = objective.coefficient(t);
    }
    List<Floors.Resting> all = floors.all();
    for (int i = all.size() - 1; i >= 0; i--) {
      Floors.Resting one = all.get(i);
      double level = one.isPeak() ? levels.applyAsDouble(one.column()) : one.least();
      if (Double.isFinite(level)) {
        reader.replace(one, level, costs[one.column()]);
      }
    }
    return new Tallies(cells, reader.tallies, objective, reader.constant);
  }

  /** Notes that these columns add to the tally that comes next. */
  private void use(Linear columns) {
    for (int t = 0; t < columns.size(); t++) {
      uses.computeIfAbsent(columns.variable(t), j -> new ArrayList<>())
          .add(new Use(tallies.size(), columns.coefficient(t)));
    }
  }

  private void replace(Floors.Resting one, double level, double cost) {
    constant += cost * level;
    List<Use> used = uses.getOrDefault(one.column(), List.of());
    for (Use use : used) {
      tallies.set(use.tally(), tallies.get(use.tally()).raisedBy(use.rate() * level));
    }
    for (Floor floor : one.floors()) {
      double limit =
          one.isPlain() ? (level - floor.offset()) / floor.slope() : floor.limitAt(level);
      // The least miss throws a switch.
      double rate =
          one.rounded() && floor.grain() > 0
              ? Math.max(floor.slope(), 1 / floor.grain())
              : floor.slope();
      price(floor, limit, rate, cost, used);
    }
  }

  private void price(Floor floor, double limit, double rate, double cost, List<Use> used) {
    boolean nested = floor.inner().size() > 0;
    boolean up = nested || floor.sum().size() == 0 || floor.sum().coefficient(0) > 0;
    Linear sum = up ? floor.sum() : floor.sum().times(-1);
    List<Tally.Feed> feeds =
        used.stream().map(use -> new Tally.Feed(use.tally(), up, use.rate() * rate)).toList();
    Tally tally =
        up
            ? new Tally(sum, Double.NEGATIVE_INFINITY, limit, 0, cost * rate, feeds)
            : new Tally(sum, -limit, Double.POSITIVE_INFINITY, cost * rate, 0, feeds);
    use(floor.inner());
    if (nested || !joinsOtherSide(tally, up)) {
      tallies.add(tally);
    }
  }

  /** Makes one tally of the two sides of a target, if the other is known. */
  private boolean joinsOtherSide(Tally tally, boolean up) {
    String terms = tally.terms().toString();
    Integer other = oneSided.remove(!up + terms);
    if (other != null) {
      Tally low = up ? tallies.get(other) : tally;
      Tally high = up ? tally : tallies.get(other);
      var feeds = Stream.concat(low.feeds().stream(), high.feeds().stream()).toList();
      // A tally may feed only earlier ones.
      if (low.lower() <= high.upper() && feeds.stream().allMatch(feed -> feed.tally() < other)) {
        tallies.set(
            other,
            new Tally(tally.terms(), low.lower(), high.upper(), low.below(), high.above(), feeds));
        return true;
      }
    }
    oneSided.put(up + terms, tallies.size());
    return false;
  }
}
