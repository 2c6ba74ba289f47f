package org.goalpost.method.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Fronts;

/**
 * The members that may survive a generation: whole fronts, then the one that does not fit.
 *
 * @param feasible the members of those fronts, the last front at the end and shuffled
 * @param safe how many of them are in the fronts that fit
 * @param removals how many of the last front must go
 * @param infeasible those that break the rules least, where there are too few others
 */
record Shortlist(List<Individual> feasible, int safe, int removals, List<Individual> infeasible) {
  /** Dominance is judged on what the view makes of the feasible members' losses. */
  static Shortlist of(List<Individual> merged, Search search, UnaryOperator<double[][]> view) {
    List<Individual> feasible = merged.stream().filter(Individual::isFeasible).toList();
    int size = search.size();
    if (feasible.size() <= size) {
      List<Individual> others =
          merged.stream()
              .filter(member -> !member.isFeasible())
              .sorted(Comparator.comparingDouble(Individual::violation))
              .limit(size - feasible.size())
              .toList();
      return new Shortlist(feasible, feasible.size(), 0, others);
    }
    int[] depths = Fronts.depths(view.apply(Individual.losses(feasible)));
    int[] sorted = depths.clone();
    Arrays.sort(sorted);
    List<Individual> kept = new ArrayList<>();
    List<Individual> last = new ArrayList<>();
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] < sorted[size - 1]) {
        kept.add(feasible.get(i));
      } else if (depths[i] == sorted[size - 1]) {
        last.add(search.random().nextInt(last.size() + 1), feasible.get(i));
      }
    }
    int safe = kept.size();
    kept.addAll(last);
    return new Shortlist(kept, safe, kept.size() - size, List.of());
  }

  /** The positions of the last front. */
  int[] lastFront() {
    return IntStream.range(safe, feasible.size()).toArray();
  }

  /** The positions of the feasible survivors, given those of the last front. */
  int[] with(int[] staying) {
    return IntStream.concat(IntStream.range(0, safe), Arrays.stream(staying)).toArray();
  }

  /** The next population: the feasible members at these positions, then the others. */
  List<Individual> population(int[] survivors) {
    return Stream.concat(Arrays.stream(survivors).mapToObj(feasible::get), infeasible.stream())
        .toList();
  }
}
