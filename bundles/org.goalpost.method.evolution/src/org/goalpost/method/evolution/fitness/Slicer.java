package org.goalpost.method.evolution.fitness;

import java.util.Arrays;

/** Works out a {@link Partition} exactly, by slicing along one objective after another. */
public final class Slicer {
  private final int points;

  /** By objective and by point, then by reference: its place along the box's side. */
  private final double[][] places;

  /** By objective, the points and references in rising order. */
  private final int[][] orders;

  private final long[][] sets;
  private double[] sizes = new double[1024];
  private int parts;

  private Slicer(double[][] points, double[][] references, Box box) {
    this.points = points.length;
    int items = points.length + references.length;
    places = new double[box.objectives()][items];
    orders = new int[box.objectives()][];
    for (int j = 0; j < places.length; j++) {
      double[] place = places[j];
      for (int i = 0; i < items; i++) {
        place[i] = box.share(j, (i < this.points ? points[i] : references[i - this.points])[j]);
      }
      orders[j] = Fronts.rising(place);
    }
    sets = new long[Partition.words(points.length)][sizes.length];
  }

  /** About how many parts there can be: the binomial coefficient (n + d - 1) over d. */
  public static double mostParts(int items, int objectives) {
    double parts = 1;
    for (int j = 0; j < objectives; j++) {
      parts *= (items + j) / (j + 1.0);
    }
    return parts;
  }

  /** For at most {@link Sampler#MOST_REFERENCES} references. */
  public static Partition partition(double[][] points, double[][] references, Crew crew) {
    Box box = new Box(points, references);
    if (box.isEmpty()) {
      return Partition.empty(points.length);
    }
    Slicer slicer = new Slicer(points, references, box);
    long[] all = new long[slicer.sets.length];
    Arrays.fill(all, -1);
    slicer.slice(0, all, -1L >>> (Long.SIZE - references.length), 1);
    return new Partition(points.length, slicer.sets, slicer.sizes, slicer.parts, crew);
  }

  /** Cuts a slab, which these points and references reach in all earlier objectives. */
  private void slice(int objective, long[] reaching, long covering, double size) {
    long[] passed = new long[reaching.length];
    long ahead = covering;
    boolean dominated = false;
    double from = 0;
    for (int item : orders[objective]) {
      boolean isPoint = item < points;
      long bit = 1L << (isPoint ? item : item - points);
      if (((isPoint ? reaching[item / Long.SIZE] : ahead) & bit) == 0) {
        continue;
      }
      double to = places[objective][item];
      if (dominated && to > from) {
        if (objective + 1 < orders.length) {
          slice(objective + 1, passed, ahead, size * (to - from));
        } else {
          add(passed, size * (to - from));
        }
      }
      from = to;
      if (isPoint) {
        passed[item / Long.SIZE] |= bit;
        dominated = true;
      } else if (ahead == bit) {
        return;
      } else {
        ahead ^= bit;
      }
    }
  }

  private void add(long[] set, double size) {
    if (parts == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * parts);
      Arrays.setAll(sets, w -> Arrays.copyOf(sets[w], 2 * parts));
    }
    for (int w = 0; w < set.length; w++) {
      sets[w][parts] = set[w];
    }
    sizes[parts++] = size;
  }
}
