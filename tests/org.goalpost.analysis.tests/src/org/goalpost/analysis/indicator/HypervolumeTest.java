package org.goalpost.analysis.indicator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.goalpost.analysis.Effort;
import org.junit.jupiter.api.Test;

class HypervolumeTest {
  @Test
  void takesNegativeValuesAndAConstantObjective() {
    assertEquals(10, Hypervolume.of(new double[][] {{-1, -2, -3}, {-3, -2, -1}}, new double[3]));
    double[][] flat = {{1, 2, 5}, {2, 1, 5}};
    double[] reference = {3, 3, 6};
    assertEquals(3, Hypervolume.of(flat, reference));
    assertArrayEquals(new double[] {1, 1}, Hypervolume.contributions(flat, reference));
    assertEquals(0, Hypervolume.of(new double[0][], reference));
  }

  /** On a small grid, ties, repeats and points beyond the reference are the rule. */
  @Test
  void agreesWithCountingTheCellsOfAGrid() {
    Random random = new Random(1);
    for (int trial = 0; trial < 320; trial++) {
      int dimensions = 1 + trial % 8;
      int side = dimensions <= 4 ? 7 : 3;
      double[][] points = new double[1 + random.nextInt(70)][dimensions];
      for (double[] point : points) {
        Arrays.setAll(point, j -> random.nextInt(30) == 0 ? side + j % 2 : random.nextInt(side));
      }
      double covered = 0;
      double[] alone = new double[points.length];
      for (int cell = 0; cell < Math.pow(side, dimensions); cell++) {
        int covering = 0;
        int last = 0;
        for (int i = 0; i < points.length; i++) {
          if (covers(points[i], cell, side)) {
            covering++;
            last = i;
          }
        }
        covered += Math.min(covering, 1);
        alone[last] += covering == 1 ? 1 : 0;
      }
      double[] reference = filled(dimensions, side);
      assertEquals(covered, Hypervolume.of(points, reference), "trial " + trial);
      assertArrayEquals(alone, Hypervolume.contributions(points, reference), "trial " + trial);
    }
  }

  @Test
  void theSweepAgreesWithSplittingWhenItsKeysAreShortened() {
    Boxes boxes = new Boxes(sphere(70, 10, 2), filled(10, 1.1));
    assertEquals(
        new PivotSplit(boxes, Effort.unlimited()).volume(),
        BoundSweep.volume(boxes, Effort.unlimited()).orElseThrow(),
        1e-11);
  }

  @Test
  void aContributionFarBelowTheRoundingOfTheWholeIsRight() {
    double[][] points = {{0, 1e-12}, {1e-12, 0}, {5e-13, 5e-13}};
    double[] reference = {1e-3, 1e-3};
    assertEquals(25e-26, Hypervolume.contributions(points, reference)[2], 1e-30);
  }

  @Test
  void canBeStopped() {
    assertThrows(
        CancellationException.class,
        () -> Hypervolume.of(sphere(500, 20, 3), filled(20, 2), new Effort(() -> true)));
  }

  @Test
  void anEstimateIsWithinItsStatedErrorNineteenTimesInTwenty() {
    for (double reference : new double[] {1, 5}) {
      double[][] points = sphere(30, 7, 4);
      double exact = Hypervolume.of(points, filled(7, reference));
      int inside = 0;
      for (int seed = 0; seed < 200; seed++) {
        Estimate estimate = Estimate.of(points, filled(7, reference), 2000, seed);
        inside += Math.abs(estimate.value() - exact) <= 1.96 * estimate.standardError() ? 1 : 0;
      }
      assertTrue(inside >= 180 && inside < 200, inside + " of 200 at " + reference);
    }
  }

  @Test
  void anEstimateFindsBoxesThatFillAlmostNoneOfTheirHull() {
    double[][] points = {filled(40, 0), filled(40, 0)};
    Arrays.fill(points[0], 0, 20, 0.75);
    Arrays.fill(points[1], 20, 40, 0.75);
    double exact = 2 * Math.pow(0.25, 20) - Math.pow(0.25, 40);
    assertEquals(exact, Estimate.of(points, filled(40, 1), 1000, 0).value(), exact * 1e-6);
  }

  @Test
  void closenessCountsOnlyWhereAPointIsWorse() {
    double[][] front = {{0, 10}, {4, 4}, {10, 0}};
    double[][] points = {{3, 14}, {9, 2}};
    assertEquals((5 + 5 + 2) / 3.0, Closeness.igdPlus(points, front), 1e-15);
    assertEquals(5, Closeness.epsilon(points, front));
    assertEquals(0, Closeness.igdPlus(front, front));
    assertEquals(-1, Closeness.epsilon(new double[][] {{-1, -2}}, front));
  }

  private static boolean covers(double[] point, int cell, int side) {
    int rest = cell;
    for (double value : point) {
      if (value > rest % side) {
        return false;
      }
      rest /= side;
    }
    return true;
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  private static double[][] sphere(int count, int dimensions, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[count][dimensions];
    for (double[] point : points) {
      Arrays.setAll(point, j -> Math.abs(random.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(point).map(v -> v * v).sum());
      Arrays.setAll(point, j -> point[j] / length);
    }
    return points;
  }
}
