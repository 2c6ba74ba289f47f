package org.goalpost.analysis.points;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Sense;

/**
 * The one frame in which sets are compared: every objective minimised, and if it is normalised,
 * divided by its range over all the sets. A range of 0 counts as 1.
 */
public final class Space {
  /** A reference point that nobody gave lies this share of each range beyond the worst value. */
  private static final double MARGIN = 0.1;

  private final Map<String, Sense> objectives;
  private final boolean normalized;
  private final double[] signs;

  /** Both are minimised, and in the user's units. */
  private final double[] best;

  private final double[] worst;

  private Space(List<PointSet> sets, boolean normalized) {
    this.normalized = normalized;
    objectives = sets.get(0).objectives();
    signs = objectives.values().stream().mapToDouble(s -> s == Sense.MAXIMIZE ? -1 : 1).toArray();
    best = new double[signs.length];
    worst = new double[signs.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    for (PointSet set : sets) {
      for (double[] point : aligned(set).values()) {
        for (int j = 0; j < signs.length; j++) {
          best[j] = Math.min(best[j], signs[j] * point[j]);
          worst[j] = Math.max(worst[j], signs[j] * point[j]);
        }
      }
    }
  }

  /**
   * The space of one or more sets; the first gives the order of the objectives.
   *
   * @throws InputException if they do not have the same objectives
   */
  public static Space of(List<PointSet> sets, boolean normalized) {
    return new Space(sets, normalized);
  }

  /** The objectives' names. */
  public List<String> names() {
    return List.copyOf(objectives.keySet());
  }

  /** Whether an objective is maximised, so that its values here are negated. */
  public boolean isMaximized(int objective) {
    return signs[objective] < 0;
  }

  /** The distance from an objective's best value to its worst, in the user's units. */
  public double range(int objective) {
    return worst[objective] - best[objective];
  }

  /** What an objective is divided by. */
  public double unit(int objective) {
    return normalized ? span(objective) : 1;
  }

  /** The points of one of the sets, in this frame. */
  public double[][] points(PointSet set) {
    return Arrays.stream(aligned(set).values()).map(this::point).toArray(double[][]::new);
  }

  /** A point in the user's signs and units, in this frame. */
  public double[] point(double[] values) {
    double[] point = new double[signs.length];
    Arrays.setAll(point, j -> (signs[j] * values[j] - (normalized ? best[j] : 0)) / unit(j));
    return point;
  }

  /** A little beyond the worst of every objective, in the user's signs and units. */
  public double[] reference() {
    return IntStream.range(0, signs.length)
        .mapToDouble(j -> signs[j] * Math.max(worst[j] + MARGIN * span(j), Math.nextUp(worst[j])))
        .toArray();
  }

  private double span(int objective) {
    return range(objective) > 0 ? range(objective) : 1;
  }

  /** Objectives match by name; those of a file without names match by position. */
  private PointSet aligned(PointSet set) {
    if (set.objectives().size() == objectives.size()
        && (isUnnamed(set.names()) || isUnnamed(names()))
        && !set.objectives().keySet().equals(objectives.keySet())
        && !(isUnnamed(names()) && set.objectives().containsValue(Sense.MAXIMIZE))) {
      return set;
    }
    if (!set.objectives().keySet().equals(objectives.keySet())) {
      throw new InputException(
          SourceLocation.of(set.name()),
          "its objectives are %s, and those of the first file %s"
              .formatted(String.join(", ", set.names()), String.join(", ", names())),
          "Compare points of the same objectives, and name a result before plain numbers.");
    }
    set.objectives()
        .forEach(
            (name, sense) -> {
              if (sense == Sense.MAXIMIZE && objectives.get(name) != sense) {
                throw new InputException(
                    SourceLocation.of(set.name()),
                    "'" + name + "' is maximised here, and minimised in the first file",
                    "Add --maximize " + name + ", if that is meant.");
              }
            });
    return set.with(new LinkedHashMap<>(objectives));
  }

  private static boolean isUnnamed(List<String> names) {
    return IntStream.range(0, names.size()).allMatch(j -> names.get(j).equals("f" + (j + 1)));
  }
}
