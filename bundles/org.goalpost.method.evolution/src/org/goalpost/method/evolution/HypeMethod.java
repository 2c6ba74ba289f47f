package org.goalpost.method.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.goalpost.core.method.Option;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Horizon;
import org.goalpost.method.evolution.fitness.Partition;
import org.goalpost.method.evolution.fitness.Truncation;

/** The hypervolume estimation algorithm of Bader and Zitzler (2010). */
public final class HypeMethod extends EvolutionMethod {
  private enum Mating {
    FITNESS,
    UNIFORM
  }

  private enum Selection {
    HYPERVOLUME,
    RANDOM
  }

  private static final Option<Mating> MATING =
      Option.choice(
          "mating",
          Mating.FITNESS,
          "Whether parents win a tournament by their share of the hypervolume, or are drawn evenly.");

  private static final Option<Selection> SELECTION =
      Option.choice(
          "selection",
          Selection.HYPERVOLUME,
          "Random ignores hypervolume and leaves only dominance: a baseline for studies.");

  @Override
  List<Option<?>> ownOptions() {
    return List.of(Accuracy.SAMPLES, References.OPTION, Accuracy.OPTION, MATING, SELECTION);
  }

  @Override
  Evolver start(Search search, References references) {
    return new Hype(search, references);
  }

  /** One partition a generation serves every removal, and then the choice of parents. */
  private static final class Hype implements Evolver {
    private final Search search;
    private final References references;
    private final BiFunction<double[][], double[][], Partition> measure;
    private final Horizon horizon = new Horizon();
    private final boolean blind;
    private final boolean tournament;
    private List<Individual> members = List.of();
    private double[] fitness = new double[0];

    Hype(Search search, References references) {
      this.search = search;
      this.references = references;
      measure = Accuracy.chosen(search, search.criteria().size());
      blind = search.run().option(SELECTION) == Selection.RANDOM;
      tournament = !blind && search.run().option(MATING) == Mating.FITNESS;
      select(search.randomMembers());
    }

    @Override
    public List<Individual> members() {
      return members;
    }

    @Override
    public void advance() {
      // Children come first, so that they win ties and the search can cross a plateau.
      List<Individual> merged = new ArrayList<>(search.offspring(this::parent));
      merged.addAll(members);
      select(merged);
    }

    private Individual parent() {
      int one = search.random().nextInt(members.size());
      if (!tournament) {
        return members.get(one);
      }
      int other = search.random().nextInt(members.size());
      int order = Double.compare(members.get(one).violation(), members.get(other).violation());
      return members.get(order < 0 || (order == 0 && fitness[one] >= fitness[other]) ? one : other);
    }

    private void select(List<Individual> merged) {
      Shortlist list = Shortlist.of(merged, search, UnaryOperator.identity());
      int[] last = list.lastFront();
      fitness = new double[search.size()];
      if (blind || list.feasible().isEmpty()) {
        members = list.population(list.with(Arrays.copyOf(last, last.length - list.removals())));
        return;
      }
      double[][] points = Individual.losses(list.feasible());
      // Until some member beats the user's references, they would give every one the fitness 0.
      boolean automatic = !references.areBeaten(points);
      Partition partition =
          measure.apply(points, automatic ? horizon.reference(points) : references.given());
      int[] survivors = list.with(Truncation.byExpectedLoss(partition, last, list.removals()));
      members = list.population(survivors);
      if (tournament) {
        double[] shares = partition.fitness(survivors, survivors.length);
        for (int i = 0; i < survivors.length; i++) {
          fitness[i] = shares[survivors[i]];
        }
        if (automatic) {
          favourEnds(Arrays.stream(survivors).mapToObj(i -> points[i]).toArray(double[][]::new));
        }
      }
    }

    /**
     * The automatic reference lies just past the ends of the front, which leaves them the smallest
     * shares. If they lost their tournaments for that, the front would never reach further.
     */
    private void favourEnds(double[][] points) {
      for (int j = 0; j < points[0].length; j++) {
        fitness[Horizon.furthestIn(j, points)] = Double.POSITIVE_INFINITY;
      }
    }
  }
}
