package org.goalpost.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/** Results that no solver had to find. Objective k is named {@code fk}, and is minimised. */
public final class Samples {
  private Samples() {}

  /** A solution for each row of values. */
  public static Result of(List<double[]> points) {
    Map<String, Sense> senses = new LinkedHashMap<>();
    for (int k = 0; k < points.get(0).length; k++) {
      senses.put("f" + k, Sense.MINIMIZE);
    }
    List<Solution> solutions = points.stream().map(Samples::solution).toList();
    return new Result(
        "Sample",
        "front",
        "highs",
        1,
        Status.OPTIMAL,
        Optional.of(false),
        senses,
        solutions,
        Map.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Seeded points on the unit sphere, where every value is positive: none dominates another. */
  public static Result sphere(int size, int objectives) {
    Random random = new Random(1);
    return of(
        Stream.generate(() -> unit(random.doubles(objectives).toArray())).limit(size).toList());
  }

  private static double[] unit(double[] point) {
    double norm = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
    return Arrays.stream(point).map(x -> x / norm).toArray();
  }

  private static Solution solution(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int k = 0; k < point.length; k++) {
      values.put("f" + k, point[k]);
    }
    return new Solution(
        "",
        true,
        OptionalDouble.empty(),
        values,
        List.of(),
        List.of(),
        Map.of("x", point[0]),
        Map.of(),
        Map.of());
  }
}
