package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import org.goalpost.method.evolution.encoding.Individual;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.problem.AbstractProblem;

/**
 * A {@link Search} as MOEA Framework sees it. Its solutions carry their violation as a constraint,
 * which dominance heeds. It declares none, since IBEA would refuse it; see {@link EpsilonFitness}.
 */
final class Bridge extends AbstractProblem implements Initialization, Variation {
  private final Search search;

  Bridge(Search search) {
    super(0, search.criteria().size());
    this.search = search;
  }

  static Individual individual(Solution solution) {
    return ((Carrier) solution).individual;
  }

  @Override
  public String getName() {
    return "Goalpost";
  }

  @Override
  public Solution[] initialize(int size) {
    return carriers(search.randomMembers());
  }

  @Override
  public int getArity() {
    return search.size() + search.size() % 2;
  }

  /** Breeds a whole generation at once, so that all threads can decode it. */
  @Override
  public Solution[] evolve(Solution[] parents) {
    return carriers(
        search.offspring(Arrays.stream(parents).map(Bridge::individual).iterator()::next));
  }

  @Override
  public void evaluate(Solution solution) {
    // Each solution was judged when it was made.
  }

  @Override
  public Solution newSolution() {
    return new Solution(0, numberOfObjectives, 1);
  }

  private static Solution[] carriers(List<Individual> members) {
    return members.stream().map(Carrier::new).toArray(Solution[]::new);
  }

  private static final class Carrier extends Solution {
    private static final long serialVersionUID = 1L;

    private final transient Individual individual;

    Carrier(Individual individual) {
      super(0, individual.losses().length, 1);
      this.individual = individual;
      setObjectiveValues(individual.losses());
      // The library forgives a tiny violation; this one has been judged already.
      setConstraintValue(0, individual.isFeasible() ? 0 : 1 + individual.violation());
    }
  }
}
