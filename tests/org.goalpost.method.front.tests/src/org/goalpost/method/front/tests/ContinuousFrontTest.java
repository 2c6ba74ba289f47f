package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Result;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContinuousFrontTest {
  /** Blends of points have the lower left hull of those points as their front. */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void theCornersOfBlendsAreTheHullOfTheirIngredients(String solver) {
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      double unit = Math.pow(1e6, seed % 3 - 1);
      double[] first = random.ints(12, 0, 20).asDoubleStream().toArray();
      double[] second = random.ints(12, 0, 20).asDoubleStream().toArray();
      Problem problem = blends(Linear.dense(first), Linear.dense(second).times(unit));
      Result result = Fronts.solve(problem, solver, 1 + seed % 2, Map.of());
      List<double[]> hull = hull(first, second);
      assertEquals(Optional.of(true), result.complete());
      assertEquals(hull.size(), result.solutions().size(), "seed " + seed);
      for (int i = 0; i < hull.size(); i++) {
        List<Double> point = Fronts.points(result).get(i);
        assertArrayEquals(
            hull.get(i), new double[] {point.get(0), point.get(1) / unit}, 1e-7, "seed " + seed);
      }
    }
  }

  @Test
  void aSampleOfATriangleIsEvenAndTheSameOnAnyNumberOfThreads() {
    Problem problem = blends(Linear.dense(0, 1, 1), Linear.dense(1, 0, 1), Linear.dense(1, 1, 0));
    Result result = Fronts.solve(problem, "", 1, Map.of("points", "30"));
    List<List<Double>> points = Fronts.points(result);
    assertEquals(30, points.size());
    assertEquals(Optional.of(false), result.complete());
    assertEquals(points, Fronts.points(Fronts.solve(problem, "", 2, Map.of("points", "30"))));
    // A regular grid of 28 points on this triangle has a spacing of 0.24.
    for (List<Double> point : points) {
      assertEquals(2, point.get(0) + point.get(1) + point.get(2), 1e-9);
      assertTrue(nearest(point, points) > 0.1, point + " is crowded");
    }
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] cuts = random.doubles(2).sorted().toArray();
      List<Double> place = List.of(1 - cuts[0], 1 - cuts[1] + cuts[0], cuts[1]);
      assertTrue(nearest(place, points) < 0.24, place + " is far from every point");
    }
  }

  /** A share w of the second of two uncorrelated assets has variance 0.04 (1 - w)² + 0.16 w². */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void aSampleOfACurveLiesOnIt(String solver) {
    Uncertain loss =
        new Uncertain(
            List.of(
                Linear.dense(0.2, 0.4),
                Linear.dense(0.2, -0.4),
                Linear.dense(-0.2, 0.4),
                Linear.dense(-0.2, -0.4)),
            new double[] {0.25, 0.25, 0.25, 0.25});
    Problem problem =
        blends(Linear.dense(0, -1)).toBuilder()
            .objective(Objective.minimize("risk", loss.variance()))
            .build();
    Result result = Fronts.solve(problem, solver, 2, Map.of("points", "9"));
    List<List<Double>> points = Fronts.points(result);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(9, points.size());
    assertEquals(-1, points.get(0).get(0), 1e-9);
    assertEquals(-0.2, points.get(8).get(0), 1e-3);
    for (int i = 1; i < 9; i++) {
      double step = points.get(i).get(0) - points.get(i - 1).get(0);
      assertTrue(step > 0.04 && step < 0.21, "a step of " + step);
    }
  }

  @Test
  void anObjectiveWithoutEndIsUnbounded() {
    Problem.Builder problem = Problem.builder("Open");
    Linear x = Linear.of(problem.variable(Variable.real("x", 0, Double.POSITIVE_INFINITY)));
    problem.objective(Objective.minimize("less", x)).objective(Objective.maximize("more", x));
    assertEquals(Status.UNBOUNDED, Fronts.solve(problem.build(), "", 1, Map.of()).status());
  }

  private static Problem blends(Linear... costs) {
    Problem.Builder problem = Fronts.choose(1, costs).toBuilder();
    for (int i = 0; i < problem.build().variables().size(); i++) {
      problem.replaceVariable(i, Variable.real("x" + i, 0, 1));
    }
    return problem.build();
  }

  private static double nearest(List<Double> point, List<List<Double>> points) {
    return points.stream()
        .filter(other -> !other.equals(point))
        .mapToDouble(
            other ->
                IntStream.range(0, 3)
                    .mapToDouble(j -> point.get(j) - other.get(j))
                    .reduce(0, Math::hypot))
        .min()
        .orElseThrow();
  }

  /** By Andrew's monotone chain. */
  private static List<double[]> hull(double[] first, double[] second) {
    List<double[]> hull = new ArrayList<>();
    for (double[] point :
        IntStream.range(0, first.length)
            .mapToObj(i -> new double[] {first[i], second[i]})
            .sorted(Arrays::compare)
            .toList()) {
      if (hull.isEmpty() || point[1] < hull.get(hull.size() - 1)[1]) {
        while (hull.size() > 1
            && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(point);
      }
    }
    return hull;
  }

  private static boolean turnsLeft(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  }
}
