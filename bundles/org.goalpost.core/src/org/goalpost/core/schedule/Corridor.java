package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The sums of some resources that a dynamic program tells apart, laid out as one array. Each has a
 * band of values, which moves with the steps; unused places between the bands let one offset stand
 * for a gain in all. Where room is short, the bands hold only the values near a likely path.
 */
final class Corridor {
  /** So many resources are narrowed to fit. Any further ones are taken only if they fit whole. */
  private static final int ESSENTIAL = 2;

  private static final double WHOLE = Double.POSITIVE_INFINITY;
  private static final double NARROWEST = 0.1;

  /** The values of one resource: before each step, so many from the lowest. */
  private static final class Band {
    private final Resource resource;
    private final int[] lowest;
    private int width = 1;
    private int gap;

    /** The reach is in standard deviations of a random walk, roughly. */
    Band(Resource resource, double reach, boolean followPresent) {
      this.resource = resource;
      int end = resource.end();
      double half = Math.ceil(reach * resource.spread(end) / Math.sqrt(resource.busySteps() + 1.0));
      lowest = new int[end + 1];
      for (int i = 0; i <= end; i++) {
        int floor = resource.floor(i);
        int ceiling = resource.ceiling(i);
        if (reach < WHOLE) {
          int centre = Math.max(floor, Math.min(ceiling, resource.centre(i, followPresent)));
          floor = (int) Math.max(floor, Math.min(centre - half, ceiling - 2 * half));
          ceiling = (int) Math.min(ceiling, floor + 2 * half);
        }
        lowest[i] = floor;
        width = Math.max(width, ceiling - floor + 1);
      }
      for (int i = 0; i < end; i++) {
        gap = Math.max(gap, Math.abs(resource.low[i + 1] - resource.low[i] - drift(i)));
        gap = Math.max(gap, Math.abs(resource.high[i + 1] - resource.high[i] - drift(i)));
      }
    }

    int drift(int i) {
      return lowest[i + 1] - lowest[i];
    }
  }

  private final List<Band> bands = new ArrayList<>();
  private final List<Resource> others = new ArrayList<>();
  private double reach = WHOLE;

  /** The resources must be able to meet their limits, each by itself. */
  Corridor(List<Resource> resources, int room, boolean followPresent) {
    List<Resource> order = new ArrayList<>(resources);
    order.sort(
        Comparator.comparing((Resource r) -> !r.needsSome())
            .thenComparingInt(Resource::busySteps)
            .thenComparingInt(r -> r.ceiling(r.end()) - r.floor(r.end())));
    int essential = Math.min(ESSENTIAL, order.size());
    while (true) {
      bands.clear();
      order.subList(0, essential).forEach(r -> bands.add(new Band(r, reach, followPresent)));
      if (size(bands) <= room) {
        break;
      }
      essential -= reach < NARROWEST ? 1 : 0;
      reach = reach < NARROWEST ? WHOLE : Math.min(1, 0.8 * reach);
    }
    for (Resource resource : order.subList(essential, order.size())) {
      // The last band needs no gap after it, which saves most on the second, often a short one.
      bands.add(0, new Band(resource, WHOLE, false));
      if (size(bands) > room) {
        others.add(bands.remove(0).resource);
      }
    }
  }

  /** The resources that it does not follow. */
  List<Resource> others() {
    return others;
  }

  /** Whether it leaves out no path that meets the limits. */
  boolean isWhole() {
    return reach == WHOLE;
  }

  int size() {
    return (int) size(bands);
  }

  /** By how many places a choice, given by its number among all, moves at a step. */
  int shift(Tallies tallies, int i, int choice) {
    int shift = 0;
    int stride = 1;
    for (Band band : bands) {
      shift += stride * ((int) tallies.gain(choice, band.resource.tally) - band.drift(i));
      stride *= band.width + band.gap;
    }
    return shift;
  }

  /** For each place 0, or the mark if it lies between the bands or, at the end, beyond a limit. */
  int[] barred(int mark, boolean atEnd) {
    int[] barred = new int[size()];
    Arrays.setAll(barred, place -> isUsed(place, atEnd) ? 0 : mark);
    return barred;
  }

  private boolean isUsed(int place, boolean atEnd) {
    int rest = place;
    for (Band band : bands) {
      int offset = rest % (band.width + band.gap);
      rest /= band.width + band.gap;
      int total = band.lowest[band.resource.end()] + offset;
      if (offset >= band.width || (atEnd && !band.resource.allows(total))) {
        return false;
      }
    }
    return true;
  }

  private static double size(List<Band> bands) {
    double size = 1;
    for (int b = 0; b < bands.size(); b++) {
      size *= bands.get(b).width + (b + 1 < bands.size() ? bands.get(b).gap : 0);
    }
    return size;
  }
}
