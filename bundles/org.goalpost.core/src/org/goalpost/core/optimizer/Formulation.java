package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;

/** A problem's own rules in linear form, made once and shared by all its subproblems. */
final class Formulation {
  private final int variables;
  private final List<Constraint> rules;
  private final List<Constraint> nonlinearRules = new ArrayList<>();
  private final Tolerance tolerance;
  private final Lowering lowering;

  Formulation(Problem problem, boolean integerOnly) {
    variables = problem.variables().size();
    rules = problem.rules();
    tolerance = new Tolerance(problem.variables());
    lowering = new Lowering(new Tableau(problem.variables(), true), integerOnly);
    for (Constraint rule : rules) {
      Constraint rewritten = RootForm.rewrite(rule);
      lowering.add(rewritten);
      if (!(rewritten.expression() instanceof Linear)) {
        nonlinearRules.add(rewritten);
      }
    }
  }

  /** A copy for one subproblem to add to. */
  Lowering extend() {
    return new Lowering(lowering);
  }

  /** The values of the problem's own variables. */
  double[] trim(double[] values) {
    return Arrays.copyOf(values, variables);
  }

  List<Constraint> rules() {
    return rules;
  }

  List<Constraint> nonlinearRules() {
    return nonlinearRules;
  }

  Tolerance tolerance() {
    return tolerance;
  }
}
