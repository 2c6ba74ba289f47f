package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Where an unknown nondominated point can still be: a union of zones, each all that is strictly
 * below its corner, a local upper bound (Klamroth, Lacour and Vanderpooten 2015). Coordinates count
 * from the ideal, so nothing is below 0. Workers take zones and hand them back, in any order.
 */
final class SearchRegion {
  /** A zone, by its corner. */
  static final class Zone {
    private final double[] corner;
    private final double size;
    private boolean open = true;

    private Zone(double[] corner, int main) {
      this.corner = corner;
      double logarithm = 0;
      for (int j = 0; j < corner.length; j++) {
        logarithm += j == main ? 0 : Math.log(Math.min(corner[j], 1e18));
      }
      size = logarithm;
    }

    double[] corner() {
      return corner.clone();
    }
  }

  private final int main;
  private final List<Zone> zones = new ArrayList<>();
  private final List<double[]> emptyCorners = new ArrayList<>();

  /**
   * A large zone first: what is proved there often settles smaller ones (Tamby and Vanderpooten).
   */
  private final PriorityQueue<Zone> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(zone -> -zone.size));

  private int taken;
  private boolean abandoned;

  SearchRegion(int objectives, int main) {
    this.main = main;
    double[] everywhere = new double[objectives];
    Arrays.fill(everywhere, Double.POSITIVE_INFINITY);
    open(everywhere);
  }

  /** The next zone to search, waiting while others may yet make one; empty when all is done. */
  synchronized Optional<Zone> take() throws InterruptedException {
    while (!abandoned && (taken > 0 || !waiting.isEmpty())) {
      Zone zone = waiting.poll();
      if (zone == null) {
        wait();
      } else if (zone.open
          && emptyCorners.stream().noneMatch(empty -> within(zone.corner, empty))) {
        taken++;
        return Optional.of(zone);
      } else {
        zone.open = false;
      }
    }
    return Optional.empty();
  }

  /** Hands back a zone, once what was learnt of it has been recorded. */
  synchronized void finish(Zone zone) {
    zone.open = false;
    taken--;
    notifyAll();
  }

  /** Ends the search with zones left. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  synchronized boolean isAbandoned() {
    return abandoned;
  }

  /** Records that no solution is strictly below a corner. */
  synchronized void markEmpty(double[] corner) {
    emptyCorners.add(corner);
  }

  /** Cuts out all that a point is as good as. */
  synchronized void exclude(double[] point) {
    zones.removeIf(zone -> !zone.open);
    List<Zone> split = zones.stream().filter(zone -> below(point, zone.corner)).toList();
    split.forEach(zone -> zone.open = false);
    for (int j = 0; j < point.length; j++) {
      List<double[]> wider = new ArrayList<>();
      for (Zone zone : zones) {
        if (zone.open && zone.corner[j] == point[j]) {
          wider.add(zone.corner);
        }
      }
      List<double[]> parts = new ArrayList<>();
      for (Zone zone : point[j] > 0 ? split : List.<Zone>of()) {
        double[] part = zone.corner();
        part[j] = point[j];
        if (Stream.concat(wider.stream(), parts.stream()).noneMatch(other -> within(part, other))) {
          parts.removeIf(other -> within(other, part));
          parts.add(part);
        }
      }
      parts.forEach(this::open);
    }
    notifyAll();
  }

  private void open(double[] corner) {
    Zone zone = new Zone(corner, main);
    zones.add(zone);
    waiting.add(zone);
  }

  private static boolean below(double[] point, double[] corner) {
    for (int j = 0; j < point.length; j++) {
      if (point[j] >= corner[j]) {
        return false;
      }
    }
    return true;
  }

  private static boolean within(double[] inner, double[] outer) {
    for (int j = 0; j < inner.length; j++) {
      if (inner[j] > outer[j]) {
        return false;
      }
    }
    return true;
  }
}
