package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the surrogate worth method has shown and heard.
 *
 * @param points one for each plan of the archive
 * @param worths by index of plan, one score for each objective but the primary
 * @param openings the bounds of the opening points that are still to be shown
 */
record Survey(
    Archive archive, List<Point> points, Map<Integer, double[]> worths, List<double[]> openings) {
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
