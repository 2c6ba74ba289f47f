package org.goalpost.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** Answers by brute force, for problems of a few bounded integers. It uses no solver. */
public final class Enumeration {
  private Enumeration() {}

  /** Every point that keeps the bounds and the rules. */
  public static List<double[]> solutions(Problem problem) {
    List<double[]> found = new ArrayList<>();
    visit(problem.variables(), problem.rules(), new double[problem.variables().size()], 0, found);
    return found;
  }

  /** The nondominated values of the objectives, in the user's sign. */
  public static Set<List<Double>> front(Problem problem) {
    List<Objective> objectives = problem.objectives();
    List<List<Double>> values =
        solutions(problem).stream()
            .map(x -> objectives.stream().map(o -> o.expression().value(x) + 0.0).toList())
            .distinct()
            .toList();
    return values.stream()
        .filter(v -> values.stream().noneMatch(w -> !w.equals(v) && covers(objectives, w, v)))
        .collect(Collectors.toSet());
  }

  private static boolean covers(List<Objective> objectives, List<Double> a, List<Double> b) {
    return IntStream.range(0, a.size())
        .allMatch(j -> objectives.get(j).sense().sign() * (a.get(j) - b.get(j)) <= 0);
  }

  private static void visit(
      List<Variable> variables,
      List<Constraint> rules,
      double[] point,
      int next,
      List<double[]> found) {
    if (next == point.length) {
      if (rules.stream().allMatch(rule -> rule.violation(point) == 0)) {
        found.add(point.clone());
      }
      return;
    }
    for (double x = variables.get(next).lower(); x <= variables.get(next).upper(); x++) {
      point[next] = x;
      visit(variables, rules, point, next + 1, found);
    }
  }
}
