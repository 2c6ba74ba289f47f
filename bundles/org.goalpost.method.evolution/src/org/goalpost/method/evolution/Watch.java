package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.core.method.Generation;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Box;
import org.goalpost.method.evolution.fitness.Sampler;

/** Tells the user how a search is going. It draws nothing from the search's random numbers. */
final class Watch {
  private static final int PICTURES = 50;
  private static final long PATIENCE_NANOS = 250_000_000;
  private static final int MOST_EXACT_OBJECTIVES = 4;
  private static final int SAMPLES = 20_000;
  private static final double MARGIN = 0.1;

  private final Search search;
  private final int last;
  private double[][] references;
  private long shownAt = System.nanoTime();
  private long toldAt = shownAt;

  Watch(Search search, References references, int last) {
    this.search = search;
    this.references = references.given();
    this.last = last;
  }

  void passed(int number, List<Individual> members) {
    long now = System.nanoTime();
    if (now - toldAt > 4 * PATIENCE_NANOS || number == 0) {
      toldAt = now;
      search.run().progress("generation " + (number + 1) + " of " + last);
    }
    if (number % Math.max(1, last / PICTURES) == 0 || now - shownAt > PATIENCE_NANOS) {
      ended(number, members);
    }
  }

  void ended(int number, List<Individual> members) {
    search.run().show(() -> generation(number, members));
    shownAt = System.nanoTime();
  }

  private Generation generation(int number, List<Individual> members) {
    Criteria criteria = search.criteria();
    double[][] front = Individual.losses(Individual.front(members));
    if (references.length == 0 && front.length > 0) {
      // One reference for the whole run, or the figures could not be compared.
      List<Individual> feasible = members.stream().filter(Individual::isFeasible).toList();
      references = new double[][] {Box.beyond(Individual.losses(feasible), MARGIN)};
    }
    boolean exact = criteria.size() <= MOST_EXACT_OBJECTIVES && references.length <= 1;
    double volume =
        front.length == 0 ? 0 : exact ? Hypervolume.of(front, references[0]) : estimate(front);
    List<List<Double>> values =
        Arrays.stream(front)
            .map(losses -> Arrays.stream(criteria.flipped(losses)).boxed().toList())
            .toList();
    return new Generation(number, last, criteria.names(), values, volume, !exact);
  }

  /** The same samples each time, so that the curve shows the search and not the noise. */
  private double estimate(double[][] front) {
    int[] all = IntStream.range(0, front.length).toArray();
    Sampler sampler = new Sampler(front[0].length, SAMPLES, new SplittableRandom(0), search.crew());
    double share =
        Arrays.stream(sampler.partition(front, references).fitness(all, all.length)).sum();
    return share * new Box(front, references).volume();
  }
}
