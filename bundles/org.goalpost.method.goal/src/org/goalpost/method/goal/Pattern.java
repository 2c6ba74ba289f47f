package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/**
 * A design that has proved itself.
 *
 * @param variables the indices of the variables that it describes
 * @param amounts its value for each of them
 */
record Pattern(List<Integer> variables, List<Double> amounts) {
  /**
   * Pairs a family of variables with a param over the same sets.
   *
   * @param family may be empty if the model has only one
   * @param parameter if it is empty, today's plan is the pattern
   */
  static Pattern of(Problem problem, String family, String parameter) {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < problem.variables().size(); i++) {
      String name = problem.variables().get(i).name().replaceFirst("(?s)\\[.*", "");
      families.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
    }
    String name =
        family.isEmpty() && families.size() == 1 ? families.keySet().iterator().next() : family;
    List<Integer> members = families.get(name);
    if (members == null) {
      throw unknown("variable", "variable", name, families.keySet());
    }
    Map<String, Double> values = values(problem, name, members, parameter);
    List<Double> amounts = new ArrayList<>();
    for (int index : members) {
      amounts.add(amount(problem.variables().get(index), name, parameter, values));
    }
    if (amounts.stream().allMatch(amount -> amount == 0)) {
      throw new InputException(
          "the pattern is 0 throughout, so it cannot be scaled", "Name another pattern.");
    }
    return new Pattern(members, amounts);
  }

  private static Map<String, Double> values(
      Problem problem, String family, List<Integer> members, String parameter) {
    if (parameter.isEmpty() && problem.current().keySet().containsAll(members)) {
      Map<String, Double> today = new HashMap<>();
      for (int index : members) {
        String indices = problem.variables().get(index).name().substring(family.length());
        today.put(indices, problem.current().get(index));
      }
      return today;
    }
    return problem
        .parameter(parameter)
        .orElseThrow(() -> unknown("pattern", "param", parameter, problem.parameterNames()));
  }

  private static double amount(
      Variable variable, String family, String parameter, Map<String, Double> values) {
    if (variable.integer()) {
      throw new InputException(
          variable.location(),
          variable.name() + " is integer, so it cannot keep a pattern's proportions",
          "Name a variable that takes any amount.");
    }
    Double amount = values.get(variable.name().substring(family.length()));
    if (amount == null) {
      throw new InputException(
          variable.location(),
          "param " + parameter + " has no value for " + variable.name(),
          "Name a param over the same sets as " + family + ".");
    }
    return amount;
  }

  private static InputException unknown(String option, String kind, String name, Set<String> all) {
    return new InputException(
        name.isEmpty()
            ? "the method replica needs the option " + option
            : "there is no " + kind + " '" + name + "'",
        all.isEmpty()
            ? "Add a " + kind + " to the model."
            : "Set " + option + " to one of: " + String.join(", ", all) + ".");
  }
}
