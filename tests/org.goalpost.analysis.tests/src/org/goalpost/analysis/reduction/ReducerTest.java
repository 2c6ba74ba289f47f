package org.goalpost.analysis.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.reduction.ErrorCurve.Range;
import org.junit.jupiter.api.Test;

class ReducerTest {
  /** Example 5 of Brockhoff and Zitzler, whose values here come from a scan of α. */
  private static final double[][] EXAMPLE = {{1, 8, 4}, {6, 2, 7}, {3, 4, 4}, {0, 7, 7}};

  @Test
  void omittingFromTheExample() {
    Reducer reducer = Reducer.of(EXAMPLE);
    assertEquals(3, reducer.keep(0, 1).maximumError());
    assertEquals(6, reducer.keep(0, 2).maximumError());
    assertEquals(6, reducer.keep(1, 2).maximumError());
    assertEquals(3, reducer.omit(2, Measure.MAXIMUM).maximumError());
    assertEquals(2, reducer.fewest(3, Measure.MAXIMUM).weights().length);
    assertEquals(3, reducer.fewest(2.9, Measure.MAXIMUM).weights().length);
  }

  @Test
  void mergingInTheExample() {
    Reduction merged = Reducer.of(EXAMPLE).aggregate(2, Measure.AVERAGE);
    assertArrayEquals(new double[][] {{0.625, 0, 0.375}, {0, 1, 0}}, merged.weights());
    assertEquals(0, merged.averageError());
    assertEquals(2, Reducer.of(EXAMPLE).aggregateWithin(0, Measure.MAXIMUM).weights().length);

    Merger merger = new Merger(new Pairs(EXAMPLE, Effort.unlimited()), units(3));
    assertEquals(new Range(0.5, 0.75, Loss.NONE), merger.best(0, 2, Measure.AVERAGE));
    assertEquals(new Range(0.6, 0.75, Loss.NONE), merger.best(1, 2, Measure.AVERAGE));
    assertEquals(0.75, merger.best(0, 1, Measure.AVERAGE).loss().sum() / 12);
  }

  @Test
  void theBestSubsetIsThatOfTheDefinition() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int objectives = 2 + trial % 5;
      double[][] points = new double[1 + random.nextInt(12)][objectives];
      Arrays.stream(points).forEach(point -> Arrays.setAll(point, j -> random.nextInt(6) - 2));
      int size = 1 + random.nextInt(objectives);
      for (Measure measure : Measure.values()) {
        double least =
            IntStream.range(1, 1 << objectives)
                .filter(set -> Integer.bitCount(set) == size)
                .mapToDouble(set -> measure.of(defined(points, subset(set, objectives))))
                .min()
                .orElseThrow();
        assertEquals(least, measure.of(checked(points, Reducer.of(points).best(size, measure))));
        checked(points, Reducer.of(points).omit(size, measure));
      }
    }
  }

  @Test
  void copiesAmongManyObjectivesAreDropped() {
    double[][] points = uniform(30, 21, new Random(2));
    Arrays.stream(points).forEach(point -> Arrays.setAll(point, j -> point[j % 3]));
    Reduction fewest = checked(points, Reducer.of(points).fewest(0, Measure.MAXIMUM));
    assertEquals(3, fewest.weights().length);
    checked(points, Reducer.of(points).omit(2, Measure.AVERAGE));
  }

  @Test
  void noScannedWeightBeatsTheChosenMerger() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      int objectives = 2 + trial % 3;
      double[][] points = uniform(10, objectives, random);
      Measure measure = Measure.values()[trial % 2];
      Reduction found = checked(points, Reducer.of(points).aggregate(objectives - 1, measure));
      for (int q = 0; q < objectives; q++) {
        for (int r = 0; r < q; r++) {
          for (int percent = 0; percent <= 100; percent++) {
            double[][] weights = subset((1 << objectives) - 1 - (1 << q), objectives);
            weights[r][r] = percent / 100.0;
            weights[r][q] = 1 - percent / 100.0;
            assertTrue(measure.of(found) <= measure.of(defined(points, weights)) + 1e-12);
          }
        }
      }
    }
  }

  @Test
  void aRoundedCurveIsExactAtItsBestWeight() {
    Random random = new Random(4);
    double[][] steps = uniform(500, 3, random);
    ErrorCurve curve = new ErrorCurve(16);
    Arrays.stream(steps)
        .forEach(step -> curve.add(step, new double[] {step[2]}, 1, step[1] < 0.5 ? 0 : 1));
    Range best = curve.best(Loss.NONE, Measure.AVERAGE);
    assertEquals(errorAt(best.middle(), steps), best.loss().sum(), 1e-9);
    for (int cell = 0; cell < ErrorCurve.CELLS; cell++) {
      assertTrue(best.loss().sum() <= errorAt((cell + 0.5) / ErrorCurve.CELLS, steps) + 1e-9);
    }
  }

  private static double errorAt(double alpha, double[][] steps) {
    return Arrays.stream(steps)
        .filter(step -> step[1] < 0.5 ? alpha <= step[0] : alpha >= step[0])
        .mapToDouble(step -> step[2])
        .sum();
  }

  private static Reduction checked(double[][] points, Reduction found) {
    Reduction defined = defined(points, found.weights());
    assertEquals(defined.maximumError(), found.maximumError(), 1e-12);
    assertEquals(defined.averageError(), found.averageError(), 1e-12);
    return found;
  }

  private static Reduction defined(double[][] points, double[][] weights) {
    double maximum = 0;
    double sum = 0;
    for (double[] x : points) {
      for (double[] y : points) {
        if (Arrays.stream(weights).allMatch(row -> dot(row, x) <= dot(row, y))) {
          double error = 0;
          for (int j = 0; j < x.length; j++) {
            error = Math.max(error, x[j] - y[j]);
          }
          maximum = Math.max(maximum, error);
          sum += error;
        }
      }
    }
    return new Reduction(weights, maximum, sum / Math.max(1, points.length * (points.length - 1)));
  }

  private static double dot(double[] weights, double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += weights[j] * point[j];
    }
    return sum;
  }

  private static double[][] units(int objectives) {
    return subset((1 << objectives) - 1, objectives);
  }

  private static double[][] subset(int set, int objectives) {
    return IntStream.range(0, objectives)
        .filter(j -> (set >> j & 1) == 1)
        .mapToObj(j -> IntStream.range(0, objectives).mapToDouble(k -> k == j ? 1 : 0).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] uniform(int count, int objectives, Random random) {
    return IntStream.range(0, count)
        .mapToObj(i -> random.doubles(objectives).toArray())
        .toArray(double[][]::new);
  }
}
