package org.goalpost.method.evolution.encoding;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.method.evolution.fitness.Fronts;

/**
 * One member of a population. Nobody changes its arrays.
 *
 * @param point what the genes decode to; empty if they decode to nothing
 * @param losses one for each of the {@link Criteria}; all finite
 * @param violation 0 if the point keeps every rule
 */
@SuppressWarnings("ArrayRecordComponent")
public record Individual(double[] genes, double[] point, double[] losses, double violation) {
  /** The violation where there is no plan, or a formula has no value. */
  static final double HOPELESS = 1e300;

  /** Whether it is a solution. */
  public boolean isFeasible() {
    return violation == 0;
  }

  /** The losses of each. */
  public static double[][] losses(List<Individual> members) {
    return members.stream().map(Individual::losses).toArray(double[][]::new);
  }

  /** The feasible members that no other dominates, without repeats, by their first criterion. */
  public static List<Individual> front(List<Individual> members) {
    List<Individual> feasible = members.stream().filter(Individual::isFeasible).toList();
    int[] depths = Fronts.depths(losses(feasible));
    return IntStream.range(0, depths.length)
        .filter(i -> depths[i] == 0)
        .mapToObj(feasible::get)
        .sorted(Comparator.comparing(Individual::losses, Fronts::lexicographic))
        .toList();
  }
}
