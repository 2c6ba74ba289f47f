package org.goalpost.dose;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Contours on planes of constant z. Each plane stands for a slab that reaches halfway to its
 * neighbours, and half the usual spacing at an end or a gap. A contour inside another is a hole.
 */
public final class Slices implements Solid {
  /** Planes this many usual spacings apart belong to separate pieces. */
  private static final double GAP = 2.5;

  private final double[] heights;
  private final List<List<List<Vector>>> planes;
  private final double spacing;
  private final Box bounds;

  /** Each contour is three or more corners of one z. They must lie on two or more planes. */
  public Slices(List<List<Vector>> contours) {
    TreeMap<Double, List<List<Vector>>> byHeight = new TreeMap<>();
    for (List<Vector> contour : contours) {
      byHeight.computeIfAbsent(height(contour), z -> new ArrayList<>()).add(List.copyOf(contour));
    }
    heights = byHeight.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    planes = List.copyOf(byHeight.values());
    double[] steps =
        IntStream.range(1, heights.length)
            .mapToDouble(i -> heights[i] - heights[i - 1])
            .sorted()
            .toArray();
    spacing = steps[(steps.length - 1) / 2];
    bounds =
        Box.around(contours.stream().flatMap(List::stream).toList())
            .grown(new Vector(0, 0, spacing / 2));
  }

  /** On how many planes some contours lie. */
  public static long planes(List<List<Vector>> contours) {
    return contours.stream().map(Slices::height).distinct().count();
  }

  @Override
  public boolean contains(Vector place) {
    if (!bounds.contains(place)) {
      return false;
    }
    int below = Curve.interval(heights, place.z());
    int plane = Curve.share(heights, below, place.z()) < 0.5 ? below : below + 1;
    if (heights[below + 1] - heights[below] > GAP * spacing
        && Math.abs(place.z() - heights[plane]) > spacing / 2) {
      return false;
    }
    boolean inside = false;
    for (List<Vector> contour : planes.get(plane)) {
      Vector a = contour.get(contour.size() - 1);
      for (Vector b : contour) {
        inside ^=
            (a.y() > place.y()) != (b.y() > place.y())
                && place.x() < a.x() + (place.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
        a = b;
      }
    }
    return inside;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  /** To a hundredth of a mm, since planning systems round the contours of one plane apart. */
  private static double height(List<Vector> contour) {
    return Math.rint(100 * contour.get(0).z()) / 100 + 0.0;
  }
}
