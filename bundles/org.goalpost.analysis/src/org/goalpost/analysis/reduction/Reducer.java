package org.goalpost.analysis.reduction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.goalpost.analysis.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Finds fewer objectives that order some points almost as all of them do (Brockhoff and Zitzler,
 * 2010). All are minimised, and errors are in the points' own units. For one thread.
 */
public final class Reducer {
  private final Pairs pairs;
  private @Nullable SubsetTable table;

  private Reducer(Pairs pairs) {
    this.pairs = pairs;
  }

  /** For one or more rows of equal length. */
  public static Reducer of(double[][] points) {
    return of(points, Effort.unlimited());
  }

  /** The same, and it can be stopped. */
  public static Reducer of(double[][] points, Effort effort) {
    if (points.length == 0 || Arrays.stream(points).anyMatch(p -> p.length != points[0].length)) {
      throw new IllegalArgumentException("there must be points, all of the same length");
    }
    return new Reducer(new Pairs(points, effort));
  }

  /** Whether {@link #best} and {@link #fewest} compare all subsets; if not, they are greedy. */
  public boolean isExhaustive() {
    return pairs.objectives <= SubsetTable.MOST_OBJECTIVES;
  }

  /** The errors of keeping just these objectives. */
  public Reduction keep(int... objectives) {
    return pairs.reduction(units(objectives), loss(objectives));
  }

  /** Greedy k-EMOSS: from none, keeps adding the objective that leaves the least error. */
  public Reduction omit(int size, Measure measure) {
    return grow(measure, reduction -> reduction.weights().length >= size);
  }

  /** The subset of this size with the least error; see {@link #isExhaustive}. */
  public Reduction best(int size, Measure measure) {
    if (!isExhaustive() || size >= pairs.objectives) {
      return omit(size, measure);
    }
    int subset =
        IntStream.range(1, 1 << pairs.objectives)
            .filter(set -> Integer.bitCount(set) == size)
            .boxed()
            .min(Comparator.comparing(table()::of, measure.order()))
            .orElseThrow();
    return keep(all().filter(j -> (subset >> j & 1) == 1).toArray());
  }

  /** The smallest subset with at most this error; see {@link #isExhaustive}. */
  public Reduction fewest(double error, Measure measure) {
    if (!isExhaustive()) {
      return prune(grow(measure, reduction -> measure.of(reduction) <= error), error, measure);
    }
    return all()
        .mapToObj(j -> best(j + 1, measure))
        .filter(reduction -> measure.of(reduction) <= error)
        .findFirst()
        .orElseThrow();
  }

  /** Greedy aggregation: keeps merging the two objectives that, best weighted, lose the least. */
  public Reduction aggregate(int size, Measure measure) {
    double[][] weights = units(all().toArray());
    while (weights.length > Math.max(size, 1)) {
      weights = new Merger(pairs, weights).merged(measure);
    }
    return pairs.reduction(weights, pairs.loss(columns(weights)));
  }

  /** Greedy aggregation, for as long as the error stays within a limit. */
  public Reduction aggregateWithin(double error, Measure measure) {
    Merger step = new Merger(pairs, units(all().toArray()));
    Reduction last = step.current();
    while (last.weights().length > 1) {
      step = new Merger(pairs, step.merged(measure));
      if (measure.of(step.current()) > error) {
        break;
      }
      last = step.current();
    }
    return last;
  }

  private Reduction grow(Measure measure, Predicate<Reduction> enough) {
    int[] kept = {};
    while (true) {
      int[] best = kept;
      Loss least = Loss.NONE;
      for (int j = 0; j < pairs.objectives; j++) {
        if (Arrays.binarySearch(kept, j) < 0) {
          int[] more = IntStream.concat(Arrays.stream(kept), IntStream.of(j)).sorted().toArray();
          Loss loss = loss(more);
          if (best.length == kept.length || measure.order().compare(loss, least) < 0) {
            best = more;
            least = loss;
          }
        }
      }
      kept = best;
      Reduction reduction = pairs.reduction(units(kept), least);
      if (kept.length == pairs.objectives || enough.test(reduction)) {
        return reduction;
      }
    }
  }

  /** Later choices can make an early one needless. */
  private Reduction prune(Reduction found, double error, Measure measure) {
    Reduction best = found;
    for (int i = found.weights().length - 1; i >= 0 && best.weights().length > 1; i--) {
      double[][] rows = best.weights();
      int dropped = i;
      double[][] rest =
          IntStream.range(0, rows.length)
              .filter(row -> row != dropped)
              .mapToObj(row -> rows[row])
              .toArray(double[][]::new);
      Reduction smaller = pairs.reduction(rest, pairs.loss(columns(rest)));
      best = measure.of(smaller) <= error ? smaller : best;
    }
    return best;
  }

  private Loss loss(int[] kept) {
    return isExhaustive()
        ? table().of(Arrays.stream(kept).map(j -> 1 << j).sum())
        : pairs.loss(columns(units(kept)));
  }

  private SubsetTable table() {
    if (table == null) {
      table = new SubsetTable(pairs);
    }
    return table;
  }

  private IntStream all() {
    return IntStream.range(0, pairs.objectives);
  }

  private double[][] units(int[] objectives) {
    return Arrays.stream(objectives).mapToObj(pairs::unit).toArray(double[][]::new);
  }

  private double[][] columns(double[][] weights) {
    return Arrays.stream(weights).map(pairs::column).toArray(double[][]::new);
  }
}
