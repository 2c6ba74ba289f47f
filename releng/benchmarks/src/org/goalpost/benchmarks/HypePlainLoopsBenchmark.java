package org.goalpost.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Decoding;
import org.goalpost.method.evolution.encoding.Encoding;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Box;
import org.goalpost.method.evolution.fitness.Crew;
import org.goalpost.method.evolution.fitness.Fronts;
import org.goalpost.method.evolution.fitness.Horizon;
import org.goalpost.method.evolution.fitness.Partition;
import org.goalpost.method.evolution.fitness.Sampler;
import org.goalpost.method.evolution.tests.Searches;

/**
 * HypE against the algorithm as it is printed: plain loops, and fresh samples for each removal and
 * for mating. DTLZ2 with 10 objectives; both use the same variation and the same kind of reference.
 *
 * <p>One plain run takes over a minute. So the fronts are compared over runs that also sample
 * afresh for each removal, but with the fast sampler; the one plain front is shown beside them.
 */
final class HypePlainLoopsBenchmark implements Benchmark {
  private static final int SIZE = 50;
  private static final int OBJECTIVES = 10;
  private static final int SAMPLES = 10_000;
  private static final int RUNS = 8;

  private final Problem problem = Searches.benchmark("DTLZ2", OBJECTIVES);

  @FunctionalInterface
  private interface Estimator {
    double[] fitness(double[][] points, double[] reference, int k);
  }

  @Override
  public void run(Bench bench) throws Exception {
    int generations = bench.quick() ? 2 : 200;
    int runs = bench.quick() ? 2 : RUNS;
    String option = "generations=" + generations;
    List<double[][]> ours =
        IntStream.range(0, runs)
            .mapToObj(seed -> Searches.points(Searches.solve(problem, "hype", seed, 1, option)))
            .toList();
    List<double[][]> afresh =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(seed -> evolve(seed, generations, fastSampler(seed)))
            .toList();
    var fast = bench.time("HypE", 7, () -> Searches.solve(problem, "hype", 0, 1, option));
    SplittableRandom random = new SplittableRandom(0);
    var plain =
        bench.time(
            "plain loops",
            1,
            () ->
                evolve(
                    0,
                    generations,
                    (points, reference, k) -> plainLoops(points, reference, k, random)));
    bench.speedUp(fast, plain);
    FrontScores two = FrontScores.of(List.of(ours, afresh));
    FrontScores three = FrontScores.of(List.of(ours, afresh, List.<double[][]>of(plain.value())));
    List<String> labels = List.of("HypE", "fresh samples for each removal", "plain loops, one run");
    for (int i = 0; i < labels.size(); i++) {
      bench.figure("hypervolume, " + labels.get(i), 100 * three.mean(i), "% of the box");
    }
    bench.figure("chance of so large a difference between the first two", two.test().p(), "");
    bench.check(
        bench.quick() || !two.test().isAbove(1, 0, 0.05),
        "keeping the samples loses no hypervolume");
  }

  private double[][] evolve(long seed, int generations, Estimator estimator) {
    SplittableRandom random = new SplittableRandom(seed);
    var run = new ActiveRun(problem, Searches.settings(seed, 1), RunListener.NONE);
    Encoding encoding = new Encoding(run, Criteria.of(problem), Decoding.DIRECT);
    List<Individual> members = new ArrayList<>();
    Horizon horizon = new Horizon();
    while (members.size() < SIZE) {
      members.add(encoding.individual(encoding.genome().random(random)));
    }
    for (int generation = 0; generation < generations; generation++) {
      double[][] points = Individual.losses(members);
      double[] fitness = estimator.fitness(points, horizon.reference(points)[0], SIZE);
      while (members.size() < 2 * SIZE) {
        double[] mother = members.get(tournament(fitness, random)).genes();
        double[] father = members.get(tournament(fitness, random)).genes();
        for (double[] child : encoding.genome().children(mother, father, random)) {
          members.add(encoding.individual(child));
        }
      }
      members = survivors(members, horizon, estimator, random);
    }
    return Individual.losses(Individual.front(members));
  }

  private static int tournament(double[] fitness, SplittableRandom random) {
    int one = random.nextInt(SIZE);
    int other = random.nextInt(SIZE);
    return fitness[one] >= fitness[other] ? one : other;
  }

  private static List<Individual> survivors(
      List<Individual> merged, Horizon horizon, Estimator estimator, SplittableRandom random) {
    int[] depths = Fronts.depths(Individual.losses(merged));
    int lastDepth = Arrays.stream(depths).sorted().toArray()[SIZE - 1];
    List<Individual> kept = new ArrayList<>();
    List<Individual> last = new ArrayList<>();
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] < lastDepth) {
        kept.add(merged.get(i));
      } else if (depths[i] == lastDepth) {
        last.add(random.nextInt(last.size() + 1), merged.get(i));
      }
    }
    double[] reference =
        horizon
            .reference(Individual.losses(Stream.concat(kept.stream(), last.stream()).toList()))[0];
    for (int k = kept.size() + last.size() - SIZE; k > 0; k--) {
      double[] fitness = estimator.fitness(Individual.losses(last), reference, k);
      int worst = 0;
      for (int i = 1; i < fitness.length; i++) {
        worst = fitness[i] < fitness[worst] ? i : worst;
      }
      last.remove(worst);
    }
    kept.addAll(last);
    return kept;
  }

  private static Estimator fastSampler(long seed) {
    Sampler sampler = new Sampler(OBJECTIVES, SAMPLES, new SplittableRandom(~seed), Crew.ALONE);
    return (points, reference, k) ->
        sampler
            .partition(points, new double[][] {reference})
            .fitness(IntStream.range(0, points.length).toArray(), k);
  }

  private static double[] plainLoops(
      double[][] points, double[] reference, int k, SplittableRandom random) {
    double[] lower = Box.least(points);
    double[] weights = Partition.weights(points.length, k);
    double[] fitness = new double[points.length];
    double[] sample = new double[reference.length];
    int[] dominators = new int[points.length];
    for (int s = 0; s < SAMPLES; s++) {
      for (int j = 0; j < sample.length; j++) {
        sample[j] = lower[j] + random.nextDouble() * (reference[j] - lower[j]);
      }
      int count = 0;
      for (int i = 0; i < points.length; i++) {
        if (Fronts.isNoWorse(points[i], sample)) {
          dominators[count++] = i;
        }
      }
      for (int i = 0; count <= k && i < count; i++) {
        fitness[dominators[i]] += weights[count];
      }
    }
    return fitness;
  }
}
