package org.goalpost.method.evolution;

import java.util.List;
import org.goalpost.core.method.Option;
import org.goalpost.method.evolution.encoding.Individual;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.IBEA;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.selection.TournamentSelection;

/**
 * MOEA Framework's algorithms. They select; genes, variation and decoding are the same as HypE's.
 */
public abstract class LibraryMethod extends EvolutionMethod {
  abstract AbstractEvolutionaryAlgorithm algorithm(Bridge bridge, int size);

  @Override
  final List<Option<?>> ownOptions() {
    return List.of();
  }

  @Override
  final Evolver start(Search search, References references) {
    // The library keeps one generator for each thread, and selects only on this one.
    PRNG.setSeed(search.random().nextLong());
    AbstractEvolutionaryAlgorithm algorithm = algorithm(new Bridge(search), search.size());
    algorithm.step();
    return new Evolver() {
      @Override
      public List<Individual> members() {
        return algorithm.getPopulation().asList().stream().map(Bridge::individual).toList();
      }

      @Override
      public void advance() {
        algorithm.step();
      }
    };
  }

  /** Deb et al. (2002). */
  public static final class Nsga2 extends LibraryMethod {
    @Override
    AbstractEvolutionaryAlgorithm algorithm(Bridge bridge, int size) {
      var tournament =
          new TournamentSelection(
              2, new ChainedComparator(new ParetoDominanceComparator(), new CrowdingComparator()));
      return new NSGAII(
          bridge, size, new NondominatedSortingPopulation(), null, tournament, bridge, bridge);
    }
  }

  /** Zitzler, Laumanns and Thiele (2002). */
  public static final class Spea2 extends LibraryMethod {
    @Override
    AbstractEvolutionaryAlgorithm algorithm(Bridge bridge, int size) {
      return new SPEA2(bridge, size, bridge, bridge, size, 1);
    }
  }

  /** Zitzler and Künzli (2004). */
  public static final class Ibea extends LibraryMethod {
    @Override
    AbstractEvolutionaryAlgorithm algorithm(Bridge bridge, int size) {
      return new IBEA(bridge, size, null, bridge, bridge, new EpsilonFitness(bridge));
    }
  }
}
