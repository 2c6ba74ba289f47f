package org.goalpost.analysis.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.goalpost.analysis.Effort;

/**
 * The box decomposition of Lacour, Klamroth and Fonseca (2017). It sweeps the last axis and keeps
 * the local upper bounds of the others; each bound that a point ends yields one disjoint box.
 *
 * <p>It works on places along each axis, which have no ties: 0 is the best, and n the reference.
 */
final class BoundSweep {
  /** With room for one more point, they take up to 100 MB. */
  private static final int MOST_BOUNDS = 1_500_000;

  private final int count;

  /** The axes that are not swept. */
  private final int axes;

  /** By point and axis. Points are numbered in sweep order after one dummy for each axis. */
  private final int[] places;

  private final double[][] lengths;

  /** A bound's places, shortened to fit one long, so that one subtraction compares all. */
  private long[] keys = new long[256];

  private final int keyBits;
  private final int keyShift;
  private final long guards;

  /** By bound and axis, the point that sets the bound there. */
  private int[] definers;

  private int bounds;
  private final int[] ended;
  private double volume;

  /** By point, the last one that it was compared with, and what came of it. */
  private final int[] comparedWith;

  private final int[] leads;

  private BoundSweep(Boxes boxes) {
    count = boxes.count;
    axes = boxes.dimensions - 1;
    lengths = new double[axes + 1][];
    int[] turns = boxes.places(axes);
    lengths[axes] = boxes.descending(axes, turns);
    places = new int[(axes + count) * axes];
    Arrays.fill(places, -1);
    keyBits = Long.SIZE / axes;
    keyShift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(count) - (keyBits - 1));
    definers = new int[keys.length * axes];
    ended = new int[axes];
    comparedWith = new int[axes + count];
    leads = new int[axes + count];
    long tops = 0;
    for (int j = 0; j < axes; j++) {
      int[] along = boxes.places(j);
      lengths[j] = boxes.descending(j, along);
      for (int box = 0; box < count; box++) {
        places[(axes + turns[box]) * axes + j] = along[box];
      }
      places[j * axes + j] = count;
      definers[j] = j;
      keys[0] |= (long) (count >> keyShift) << (j * keyBits);
      tops |= 1L << (j * keyBits + keyBits - 1);
    }
    guards = tops;
    keys[0] |= guards;
    bounds = 1;
  }

  /** The volume; empty if the bounds grow too many. */
  static OptionalDouble volume(Boxes boxes, Effort effort) {
    BoundSweep sweep = new BoundSweep(boxes);
    for (int turn = 0; turn < boxes.count; turn++) {
      effort.spend(sweep.bounds);
      sweep.add(sweep.axes + turn);
      if (sweep.bounds > MOST_BOUNDS) {
        return OptionalDouble.empty();
      }
    }
    for (int bound = 0; bound < sweep.bounds; bound++) {
      System.arraycopy(sweep.definers, bound * sweep.axes, sweep.ended, 0, sweep.axes);
      sweep.volume += sweep.box(boxes.count);
    }
    return OptionalDouble.of(sweep.volume);
  }

  private void add(int point) {
    long key = 0;
    for (int j = 0; j < axes; j++) {
      key |= (long) (places[point * axes + j] >> keyShift) << (j * keyBits);
    }
    // Downwards, since an ended bound's slot is filled from the top.
    for (int bound = below(bounds, key); bound >= 0; bound = below(bound, key)) {
      if (keyShift == 0 || isInside(point, bound)) {
        split(bound, point, key);
      }
    }
  }

  /** The next bound down whose key is nowhere less than this one; -1 if there is none. */
  private int below(int start, long key) {
    long[] all = keys;
    long tops = guards;
    for (int bound = start - 1; bound >= 0; bound--) {
      if (((all[bound] - key) & tops) == tops) {
        return bound;
      }
    }
    return -1;
  }

  private boolean isInside(int point, int bound) {
    for (int j = 0; j < axes; j++) {
      if (places[point * axes + j] > places[definers[bound * axes + j] * axes + j]) {
        return false;
      }
    }
    return true;
  }

  private void split(int bound, int point, long key) {
    long old = keys[bound];
    bounds--;
    keys[bound] = keys[bounds];
    // The bound may be lowered along an axis only if its other definers still touch it then.
    int open = (1 << axes) - 1;
    for (int k = 0; k < axes; k++) {
      int definer = definers[bound * axes + k];
      ended[k] = definer;
      definers[bound * axes + k] = definers[bounds * axes + k];
      open &= ~leads(point, definer) | (1 << k);
    }
    volume += box(point - axes);
    if (bounds + axes > keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
      definers = Arrays.copyOf(definers, keys.length * axes);
    }
    for (; open != 0; open &= open - 1) {
      int j = Integer.numberOfTrailingZeros(open);
      long field = ((1L << (keyBits - 1)) - 1) << (j * keyBits);
      keys[bounds] = (old & ~field) | (key & field);
      System.arraycopy(ended, 0, definers, bounds * axes, axes);
      definers[bounds++ * axes + j] = point;
    }
  }

  /** A bit for each axis along which the point is better than another. */
  private int leads(int point, int other) {
    if (comparedWith[other] != point) {
      int bits = 0;
      for (int j = 0; j < axes; j++) {
        bits |= ((places[point * axes + j] - places[other * axes + j]) >>> 31) << j;
      }
      comparedWith[other] = point;
      leads[other] = bits;
    }
    return leads[other];
  }

  /** Along each axis, the ended bound's box starts at the worst definer of the earlier axes. */
  private double box(int turn) {
    int newest = ended[0];
    if (newest < axes) {
      return 0;
    }
    double box = lengths[0][places[newest * axes]];
    for (int j = 1; j < axes; j++) {
      int start = 0;
      for (int k = 0; k < j; k++) {
        start = Math.max(start, places[ended[k] * axes + j]);
      }
      box *= lengths[j][start] - lengths[j][places[ended[j] * axes + j]];
      newest = Math.max(newest, ended[j]);
    }
    return box * (lengths[axes][newest - axes] - lengths[axes][turn]);
  }
}
