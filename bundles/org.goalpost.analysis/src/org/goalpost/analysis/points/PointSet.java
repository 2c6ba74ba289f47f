package org.goalpost.analysis.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.io.result.Verdict;

/**
 * One or more points in the space of some objectives.
 *
 * @param name where they come from, such as a file
 * @param labels one for each point; any may be empty
 * @param values a row of finite numbers for each point, in the user's signs and units
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record PointSet(
    String name, Map<String, Sense> objectives, List<String> labels, double[][] values) {

  /**
   * The solutions of a result.
   *
   * @throws InputException if it has none, or no objectives
   */
  public static PointSet of(Result result, String name) {
    List<Solution> solutions = result.solutions();
    if (solutions.isEmpty() || result.objectives().isEmpty()) {
      throw new InputException(
          SourceLocation.of(name),
          "this result has no " + (solutions.isEmpty() ? "solutions" : "objectives"),
          "Analyse the front of a model with several objectives.");
    }
    double[][] values = new double[solutions.size()][];
    for (int i = 0; i < values.length; i++) {
      int position = i;
      values[i] =
          result.objectives().keySet().stream()
              .mapToDouble(objective -> value(solutions, position, objective, name))
              .toArray();
    }
    List<String> labels = solutions.stream().map(Solution::label).toList();
    return new PointSet(name, result.objectives(), labels, values);
  }

  /** The objectives' names, in the order of the values. */
  public List<String> names() {
    return List.copyOf(objectives.keySet());
  }

  /** The points as solutions of which nothing is proved, for whatever shows a result. */
  public Result asResult(String title) {
    List<String> names = names();
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Map<String, Double> point = new LinkedHashMap<>();
      for (int j = 0; j < names.size(); j++) {
        point.put(names.get(j), values[i][j]);
      }
      solutions.add(
          new Solution(
              labels.get(i),
              false,
              OptionalDouble.empty(),
              Collections.unmodifiableMap(point),
              List.of(),
              List.of(),
              Map.of(),
              Map.of(),
              Map.of()));
    }
    return new Result(
        title,
        Verdict.READ_POINTS,
        "",
        0,
        Status.FEASIBLE,
        Optional.empty(),
        objectives,
        List.copyOf(solutions),
        Map.of(),
        List.of(),
        List.of("Every column of the file is taken as minimised."),
        List.of());
  }

  /** The same with only some objectives, in their order; all must be among its own. */
  PointSet with(Map<String, Sense> kept) {
    int[] columns = kept.keySet().stream().mapToInt(names()::indexOf).toArray();
    double[][] rows = new double[values.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        rows[i][j] = values[i][columns[j]];
      }
    }
    return new PointSet(name, kept, labels, rows);
  }

  private static double value(List<Solution> all, int position, String objective, String name) {
    double value = all.get(position).objectives().getOrDefault(objective, Double.NaN);
    if (!Double.isFinite(value)) {
      throw new InputException(
          SourceLocation.of(name),
          "solution " + (position + 1) + " has no finite value of '" + objective + "'",
          "Solve the model again.");
    }
    return value;
  }
}
