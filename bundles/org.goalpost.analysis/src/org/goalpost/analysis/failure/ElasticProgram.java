package org.goalpost.analysis.failure;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;

/**
 * A problem in which every limit has a slack, and their sum is minimised. A variable that cannot be
 * negative stays so: nobody can ship -5 crates.
 */
final class ElasticProgram {
  private final List<Variable> variables;
  private final List<Constraint> rules = new ArrayList<>();
  private final int firstSlack;
  private final Subproblem leastSlack;

  ElasticProgram(Requirements requirements) {
    variables = new ArrayList<>(requirements.natures());
    firstSlack = variables.size();
    Linear.Builder total = new Linear.Builder();
    for (int member = 0; member < requirements.size(); member++) {
      Constraint rule = requirements.get(member);
      if (requirements.isBound(member) && rule.lower() == 0) {
        requirements.tighten(variables, member);
      } else {
        rules.addAll(Requirements.loosened(rule, () -> addSlack(total)));
      }
    }
    leastSlack = Subproblem.minimizing(total.build());
  }

  /**
   * Thousands of slacks make an integer search slow. So it first gets only those that the linear
   * relaxation uses; if it matches that relaxation's sum, no other choice can do better.
   */
  Outcome solve(Inquiry inquiry) {
    List<Variable> real = Requirements.asReal(variables);
    if (variables.stream().noneMatch(Variable::integer)) {
      return inquiry.ask(real, rules, leastSlack, 1);
    }
    Outcome relaxed = inquiry.ask(real, rules, leastSlack, inquiry.shareLeft() / 4);
    Outcome first = Outcome.none(Status.STOPPED);
    if (relaxed.isOptimal() && relaxed.value() > 0) {
      first = inquiry.ask(usedBy(relaxed.point()), rules, leastSlack, inquiry.shareLeft() / 2);
    }
    if (!first.hasPoint()) {
      return inquiry.ask(variables, rules, leastSlack, 1);
    }
    if (first.value() <= relaxed.value() * (1 + 1e-7)) {
      return Outcome.of(Status.OPTIMAL, first.point(), first.value(), relaxed.value());
    }
    Outcome full = inquiry.ask(variables, rules, leastSlack.startingAt(first.point()), 1);
    return full.isOptimal() || (full.hasPoint() && full.value() < first.value())
        ? full
        : Outcome.of(Status.FEASIBLE, first.point(), first.value(), relaxed.value());
  }

  private List<Variable> usedBy(double[] point) {
    List<Variable> used = new ArrayList<>(variables);
    for (int j = firstSlack; j < point.length; j++) {
      if (point[j] == 0) {
        used.set(j, Variable.real("slack", 0, 0));
      }
    }
    return used;
  }

  private Linear addSlack(Linear.Builder total) {
    total.add(variables.size(), 1);
    variables.add(Variable.real("slack", 0, POSITIVE_INFINITY));
    return Linear.of(variables.size() - 1);
  }
}
