package org.goalpost.method.evolution.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.method.evolution.fitness.Box;
import org.goalpost.method.evolution.fitness.Crew;
import org.goalpost.method.evolution.fitness.Fronts;
import org.goalpost.method.evolution.fitness.Partition;
import org.goalpost.method.evolution.fitness.Sampler;
import org.goalpost.method.evolution.fitness.Slicer;
import org.goalpost.method.evolution.fitness.Truncation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations 7 and 8 against their meaning, worked out over all subsets and all unit cells. */
class FitnessTest {
  private static final int SIDE = 6;

  @Test
  void theWeightsAreThoseOfTheBooksExample() {
    assertArrayEquals(
        new double[] {0, 1, 1.0 / 2 / 2, 1.0 / 6 / 3, 0, 0}, Partition.weights(5, 3), 1e-15);
  }

  @Test
  void exactFitnessIsTheExpectedShareOfTheLoss() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      int objectives = 1 + random.nextInt(4);
      double[][] points = grid(random, 1 + random.nextInt(6), objectives, 0);
      double[][] references = grid(random, 1 + random.nextInt(3), objectives, 2);
      int k = 1 + random.nextInt(points.length);
      assertArrayEquals(
          byDefinition(points, references, k),
          volumes(Slicer.partition(points, references, Crew.ALONE), points, references, k),
          1e-9);
    }
  }

  @Test
  void allSharesSumToTheHypervolumeAndOneGivesTheContributions() {
    double[][] points = sphere(new SplittableRandom(2), 90, 3);
    double[][] reference = {{1.1, 1.2, 1.3}};
    Partition partition = Slicer.partition(points, reference, Crew.ALONE);
    assertEquals(
        Hypervolume.of(points, reference[0]),
        Arrays.stream(volumes(partition, points, reference, points.length)).sum(),
        1e-12);
    assertArrayEquals(
        Hypervolume.contributions(points, reference[0]),
        volumes(partition, points, reference, 1),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void sampledFitnessConvergesToTheDefinition(int referenceCount) {
    SplittableRandom random = new SplittableRandom(referenceCount);
    double[][] points = grid(random, 6, 4, 0);
    double[][] references = grid(random, referenceCount, 4, 4);
    double[] exact = byDefinition(points, references, 3);
    double box = new Box(points, references).volume();
    for (int samples : new int[] {100, 10_000, 1_000_000}) {
      Partition sampled = new Sampler(4, samples, random, Crew.ALONE).partition(points, references);
      double[] estimate = volumes(sampled, points, references, 3);
      for (int i = 0; i < exact.length; i++) {
        // Four standard errors of a share of the box, which bound those of its weighted parts.
        assertEquals(
            exact[i], estimate[i], 4 * box * Math.sqrt(exact[i] / box / samples) + box / samples);
      }
    }
  }

  @Test
  void oneSamplerIsUnbiasedOverItsRotationsEvenWithFewSamples() {
    double[][] points = sphere(new SplittableRandom(3), 70, 3);
    double[][] reference = {{1.1, 1.1, 1.1}};
    double[] exact =
        volumes(Slicer.partition(points, reference, Crew.ALONE), points, reference, 20);
    Sampler sampler = new Sampler(3, 200, new SplittableRandom(4), Crew.ALONE);
    double[] mean = new double[points.length];
    for (int draw = 0; draw < 2000; draw++) {
      double[] estimate = volumes(sampler.partition(points, reference), points, reference, 20);
      Arrays.setAll(mean, i -> mean[i] + estimate[i] / 2000);
    }
    assertArrayEquals(exact, mean, 4e-4);
  }

  @ParameterizedTest
  @CsvSource({"2, 9, 4", "3, 70, 30", "2, 140, 70", "4, 20, 19"})
  void truncationRemovesWhatAFreshFitnessWould(int objectives, int count, int removals) {
    double[][] points = sphere(new SplittableRandom(count), count, objectives);
    double[][] reference = {Box.beyond(points, 0.5)};
    // The first point is in the partition, but not in the front.
    int[] front = IntStream.range(1, count).toArray();
    int gone = Math.min(removals, front.length - 1);
    Partition partition = Slicer.partition(points, reference, Crew.ALONE);
    assertArrayEquals(
        oneByOne(points, reference, gone, gone),
        sorted(Truncation.byExpectedLoss(partition, front, gone)));
    assertArrayEquals(
        oneByOne(points, reference, gone, 1), sorted(Truncation.byOwnLoss(partition, front, gone)));
  }

  @Test
  void aConstantObjectiveGivesNoNan() {
    double[][] points = {{1, 2, 5}, {2, 1, 5}};
    double[][] reference = {{3, 3, 6}};
    assertArrayEquals(
        new double[] {1.5, 1.5},
        volumes(Slicer.partition(points, reference, Crew.ALONE), points, reference, 2),
        1e-12);
    assertArrayEquals(new double[] {3, 3, 6}, Box.beyond(points, 1));
  }

  @Test
  void depthsCountTheLongestChainOfBetterPoints() {
    assertArrayEquals(
        new int[] {2, 0, 0, 1, 5},
        Fronts.depths(new double[][] {{3, 3}, {1, 2}, {4, 1}, {2, 2}, {4, 1}}));
  }

  private static int[] oneByOne(double[][] points, double[][] reference, int removals, int mostK) {
    List<Integer> left = new ArrayList<>(IntStream.range(1, points.length).boxed().toList());
    for (int due = removals; due > 0; due--) {
      double[][] rest = left.stream().map(i -> points[i]).toArray(double[][]::new);
      double[] fitness =
          volumes(
              Slicer.partition(rest, reference, Crew.ALONE), rest, reference, Math.min(due, mostK));
      int worst =
          IntStream.range(0, rest.length)
              .boxed()
              .min(Comparator.comparing(i -> fitness[i]))
              .orElseThrow();
      left.remove(worst);
    }
    return left.stream().mapToInt(i -> i).toArray();
  }

  private static int[] sorted(int[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  private static double[] volumes(
      Partition partition, double[][] points, double[][] references, int k) {
    double box = new Box(points, references).volume();
    return Arrays.stream(partition.fitness(IntStream.range(0, points.length).toArray(), k))
        .map(share -> share * box)
        .toArray();
  }

  /** Over all sets of k that hold a point: its equal share of each cell that is lost with them. */
  private static double[] byDefinition(double[][] points, double[][] references, int k) {
    int objectives = points[0].length;
    int[] removed =
        IntStream.range(0, 1 << points.length).filter(s -> Integer.bitCount(s) == k).toArray();
    double setsWithEach = removed.length * (double) k / points.length;
    double[] fitness = new double[points.length];
    for (int cell = 0; cell < Math.pow(SIDE, objectives); cell++) {
      double[] centre = new double[objectives];
      for (int j = 0, rest = cell; j < objectives; j++, rest /= SIDE) {
        centre[j] = rest % SIDE + 0.5;
      }
      int dominators =
          IntStream.range(0, points.length)
              .filter(i -> isBelow(points[i], centre))
              .map(i -> 1 << i)
              .sum();
      if (Arrays.stream(references).anyMatch(reference -> isBelow(centre, reference))) {
        long losses = Arrays.stream(removed).filter(set -> (dominators & ~set) == 0).count();
        for (int i = 0; i < points.length; i++) {
          fitness[i] +=
              (dominators >> i & 1) == 0 ? 0 : losses / setsWithEach / Integer.bitCount(dominators);
        }
      }
    }
    return fitness;
  }

  private static boolean isBelow(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(j -> a[j] <= b[j]);
  }

  private static double[][] grid(SplittableRandom random, int count, int objectives, int least) {
    int past = least == 0 ? SIDE - 1 : SIDE + 1;
    return Stream.generate(() -> random.ints(objectives, least, past).asDoubleStream().toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double[][] sphere(SplittableRandom random, int count, int objectives) {
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] point = random.doubles(objectives).toArray();
      double length = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
      points[i] = Arrays.stream(point).map(x -> x / length).toArray();
    }
    return points;
  }
}
