package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What the surrogate worth method has shown and heard.
 *
 * @param points one for each plan of the archive
 * @param worths by index of plan, one score for each objective but the primary
 * @param openings those that are still to be shown
 */
record Survey(
    Archive archive, List<Point> points, Map<Integer, double[]> worths, List<Opening> openings) {
  /** A point to score before the first estimate, as bounds to try in turn. */
  record Opening(List<double[]> bounds) {}

  /** The bounds under which a plan was found, and its trade-offs there. */
  record Point(double[] limits, List<TradeOff> tradeOffs) {}

  /** Adds a plan. For a duplicate, the new bounds and trade-offs replace the old. */
  Survey with(Landscape landscape, Plan plan, String origin, Point point) {
    List<Point> more = new ArrayList<>(points);
    int known = archive.indexOf(landscape, plan);
    if (known < 0) {
      more.add(point);
    } else {
      more.set(known, point);
    }
    return new Survey(archive.with(landscape, plan, origin), more, worths, openings);
  }

  /** Whether a known plan keeps some bounds and was best within wider ones, and so answers them. */
  boolean settles(Landscape landscape, int primary, double[] bounds) {
    return IntStream.range(0, points.size())
        .anyMatch(
            i ->
                landscape
                    .indices()
                    .filter(j -> j != primary)
                    .allMatch(
                        j ->
                            bounds[j] <= points.get(i).limits()[j]
                                && !landscape.isBetter(
                                    j, bounds[j], archive.plans().get(i).loss(j))));
  }

  Survey scored(int plan, double[] scores) {
    Map<Integer, double[]> more = new TreeMap<>(worths);
    more.put(plan, scores);
    return new Survey(archive, points, more, openings);
  }

  /** Takes some openings off the front. */
  Survey past(int count) {
    return new Survey(archive, points, worths, openings.subList(count, openings.size()));
  }
}
