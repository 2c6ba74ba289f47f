package org.goalpost.analysis.failure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Numbers;

/**
 * All that a user could give up, numbered: the rules, then the variables' bounds. That a variable
 * is whole, or is yes or no, is its nature and stays.
 */
final class Requirements {
  private final List<Constraint> all;
  private final List<Variable> natures = new ArrayList<>();
  private final int ruleCount;

  Requirements(Problem problem) {
    all = new ArrayList<>(problem.rules());
    ruleCount = all.size();
    for (Variable variable : problem.variables()) {
      boolean binary = variable.integer() && variable.lower() >= 0 && variable.upper() <= 1;
      Variable nature =
          binary
              ? between(variable, 0, 1)
              : between(variable, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      if (variable.lower() > nature.lower()) {
        addBound(variable, " >= ", variable.lower(), POSITIVE_INFINITY);
      }
      if (variable.upper() < nature.upper()) {
        addBound(variable, " <= ", NEGATIVE_INFINITY, variable.upper());
      }
      natures.add(nature);
    }
  }

  int size() {
    return all.size();
  }

  Constraint get(int member) {
    return all.get(member);
  }

  boolean isBound(int member) {
    return member >= ruleCount;
  }

  /** The index of the variable that a bound is on. */
  int variableOf(int bound) {
    return ((Linear) all.get(bound).expression()).variable(0);
  }

  /** The variables without any bound that could be given up. */
  List<Variable> natures() {
    return natures;
  }

  BitSet every() {
    BitSet every = new BitSet();
    every.set(0, all.size());
    return every;
  }

  /** Looks for a point that keeps these members, within a share of the time. */
  Outcome satisfy(BitSet members, Inquiry inquiry, double share) {
    List<Variable> variables = new ArrayList<>(natures);
    List<Constraint> rules = new ArrayList<>();
    for (int member : members.stream().toArray()) {
      if (isBound(member)) {
        tighten(variables, member);
      } else {
        rules.add(all.get(member));
      }
    }
    return inquiry.ask(variables, rules, Subproblem.minimizing(Linear.ZERO), share);
  }

  /** Puts a bound on its variable in the list. */
  void tighten(List<Variable> variables, int bound) {
    Variable loose = variables.get(variableOf(bound));
    double lower = Math.max(loose.lower(), all.get(bound).lower());
    double upper = Math.min(loose.upper(), all.get(bound).upper());
    variables.set(variableOf(bound), between(loose, lower, upper));
  }

  /** Each finite side of a rule as a rule of its own, which may be missed by a slack. */
  static List<Constraint> loosened(Constraint rule, Supplier<Linear> slack) {
    List<Constraint> sides = new ArrayList<>(2);
    if (rule.lower() > NEGATIVE_INFINITY) {
      sides.add(Constraint.atLeast(rule.name(), rule.expression().plus(slack.get()), rule.lower()));
    }
    if (rule.upper() < POSITIVE_INFINITY) {
      sides.add(Constraint.atMost(rule.name(), rule.expression().minus(slack.get()), rule.upper()));
    }
    return sides;
  }

  /** The same variables, none of which need be whole. */
  static List<Variable> asReal(List<Variable> variables) {
    return variables.stream().map(v -> Variable.real(v.name(), v.lower(), v.upper())).toList();
  }

  private void addBound(Variable variable, String relation, double lower, double upper) {
    String limit = Numbers.exact(lower > NEGATIVE_INFINITY ? lower : upper);
    Linear value = Linear.of(natures.size());
    all.add(
        new Constraint(
            variable.name() + relation + limit, value, lower, upper, variable.location()));
  }

  private static Variable between(Variable variable, double lower, double upper) {
    return new Variable(variable.name(), variable.integer(), lower, upper, variable.location());
  }
}
