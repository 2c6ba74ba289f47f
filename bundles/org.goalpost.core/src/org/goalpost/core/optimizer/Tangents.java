package org.goalpost.core.optimizer;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;

/** The places at which one squared term is touched. */
final class Tangents {
  /** Between tangents this close, relative to their place, a square is within 1e-10 of them. */
  private static final double CLOSEST = 2e-5;

  /** Offsets round a good guess: the nearer, the denser. */
  private static final double[] FAN = {0, 2e-4, 2e-3, 1.2e-2, 5e-2};

  private final NavigableSet<Double> places = new TreeSet<>();
  private final double floor;
  private final DoubleConsumer cut;

  /** Distances are relative to the place, or to {@code floor} for places nearer 0 than that. */
  Tangents(double floor, DoubleConsumer cut) {
    this.floor = floor;
    this.cut = cut;
  }

  /** Adds a tangent unless one is already as good as there. */
  boolean add(double place) {
    double closest = CLOSEST * size(place);
    // A coefficient next to 0 only hurts a solver's arithmetic.
    double rounded = Math.abs(place) < closest ? 0 : place;
    if (!places.subSet(rounded - closest, true, rounded + closest, true).isEmpty()) {
      return false;
    }
    places.add(rounded);
    cut.accept(rounded);
    return true;
  }

  /** Adds tangents round a place where the optimum is expected. */
  void surround(double place) {
    for (double offset : FAN) {
      add(place + offset * size(place));
      add(place - offset * size(place));
    }
  }

  /**
   * Adds a tangent, and one halfway to each neighbour. A solver's answer sits where two tangents
   * meet, so this divides the error by 16 in one round rather than by 4.
   */
  void split(double place) {
    Double below = places.lower(place);
    Double above = places.higher(place);
    if (add(place)) {
      add(below == null ? place - size(place) / 2 : (below + place) / 2);
      add(above == null ? place + size(place) / 2 : (above + place) / 2);
    }
  }

  private double size(double place) {
    return Math.max(floor, Math.abs(place));
  }
}
