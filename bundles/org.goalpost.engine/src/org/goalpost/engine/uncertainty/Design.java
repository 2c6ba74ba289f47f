package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Words;

/**
 * What is decided before the scenario is known.
 *
 * @param solutions the positions of those that decide so; they differ only in how they run it
 */
@SuppressWarnings("ArrayRecordComponent")
record Design(double[] values, List<Integer> solutions) {
  static List<Design> of(Problem problem, List<Solution> solutions) {
    List<String> names = names(problem);
    List<Design> designs = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      Solution solution = solutions.get(i);
      double[] values =
          names.stream()
              .mapToDouble(name -> solution.variables().getOrDefault(name, 0.0))
              .toArray();
      if (designs.stream().noneMatch(known -> Arrays.equals(known.values, values))) {
        designs.add(new Design(values, new ArrayList<>()));
      }
      int position = i;
      designs.stream()
          .filter(known -> Arrays.equals(known.values, values))
          .forEach(known -> known.solutions.add(position));
    }
    return designs;
  }

  static List<String> names(Problem problem) {
    return Arrays.stream(problem.stages().design())
        .mapToObj(j -> problem.variables().get(j).name())
        .toList();
  }

  /** The position of the solution that is best in an objective. */
  static int best(Aim objective, List<Solution> solutions) {
    return IntStream.range(0, solutions.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    objective.sign()
                        * solutions.get(i).objectives().getOrDefault(objective.name(), Double.NaN)))
        .orElseThrow();
  }

  static Design holding(int solution, List<Design> designs) {
    return designs.stream().filter(d -> d.solutions.contains(solution)).findFirst().orElseThrow();
  }

  /** The solutions' numbers, as a result shows them. */
  String label() {
    int first = solutions.get(0) + 1;
    int last = solutions.get(solutions.size() - 1) + 1;
    return solutions.size() > 2 && last - first + 1 == solutions.size()
        ? first + " to " + last
        : Words.first(solutions.stream().map(i -> Integer.toString(i + 1)).toList(), 100);
  }
}
