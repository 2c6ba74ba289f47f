package org.goalpost.core.optimizer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.Capability;

/** What a problem asks of a solver. */
public final class Needs {
  private Needs() {}

  /** Each capability that the problem needs, with the part of it that is the reason. */
  public static Map<Capability, String> of(Problem problem) {
    Map<Capability, String> needs = new TreeMap<>();
    List<Variable> variables = problem.unnamedVariables();
    for (int j = 0; j < variables.size() && needs.size() < 2; j++) {
      boolean integer = variables.get(j).integer();
      Capability kind = integer ? Capability.INTEGERS : Capability.CONTINUOUS;
      if (!needs.containsKey(kind)) {
        String name = problem.variables().get(j).name();
        needs.put(kind, name + (integer ? " is an integer" : " is not an integer"));
      }
    }
    if (!needs.containsKey(Capability.CONTINUOUS)) {
      Map<Expression, String> named = new LinkedHashMap<>();
      problem
          .objectives()
          .forEach(objective -> named.put(objective.expression(), objective.name()));
      problem.goals().forEach(goal -> named.put(goal.expression(), goal.name()));
      problem.constraints().forEach(rule -> named.put(rule.expression(), rule.name()));
      named.forEach(
          (expression, name) -> {
            if (isCurved(expression)) {
              needs.putIfAbsent(
                  Capability.CONTINUOUS, "the risk function in " + name + " needs real variables");
            }
          });
    }
    return needs;
  }

  /** Whether an expression has a part that no finite set of rows describes. */
  public static boolean isCurved(Expression expression) {
    if (expression instanceof Combination sum) {
      return sum.terms().stream().anyMatch(term -> isCurved(term.function()));
    }
    if (expression instanceof Maximum maximum) {
      return maximum.arguments().stream().anyMatch(Needs::isCurved);
    }
    return expression instanceof Risk risk
        && (risk.measure() != Risk.Measure.CVAR && risk.measure() != Risk.Measure.SEMIDEVIATION
            || risk.loss().outcomes().stream().anyMatch(Needs::isCurved));
  }
}
