package org.goalpost.core.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** A problem's own rules in linear form, made once and shared by all its subproblems. */
final class Formulation {
  private final int variables;
  private final List<Constraint> rules;
  private final List<Constraint> nonlinearRules;
  private final boolean curved;
  private final Tolerance tolerance;
  private final List<Variable> decisions;
  private final boolean integerOnly;
  private final Moments moments;
  private final Map<Lowering.Style, Lowering> lowerings = new ConcurrentHashMap<>();

  Formulation(Problem problem, boolean integerOnly) {
    variables = problem.variables().size();
    rules = problem.rules();
    tolerance = new Tolerance(problem);
    decisions = problem.unnamedVariables();
    this.integerOnly = integerOnly;
    moments = new Moments(variables);
    nonlinearRules =
        rules.stream()
            .filter(rule -> !(rule.expression() instanceof Linear))
            .map(RootForm::rewrite)
            .toList();
    curved = nonlinearRules.stream().anyMatch(rule -> Needs.isCurved(rule.expression()));
  }

  /** A copy for one subproblem to add to. */
  Lowering extend() {
    return extend(integerOnly ? Lowering.Style.INTEGER : Lowering.Style.LINEAR, RootForm::rewrite);
  }

  /** A copy for {@link NewtonSolve} to add to. */
  Lowering extendSmooth() {
    return extend(Lowering.Style.SMOOTH, rule -> rule);
  }

  /** Whether a subproblem has a curve and no integers. */
  boolean isSmooth(Subproblem subproblem) {
    return (curved
            || Needs.isCurved(subproblem.objective())
            || subproblem.constraints().stream().anyMatch(r -> Needs.isCurved(r.expression())))
        && decisions.stream().noneMatch(Variable::integer);
  }

  /** Whether a point is a solution, and keeps the subproblem's own rules up to an earlier give. */
  boolean keeps(Subproblem subproblem, double[] point) {
    return subproblem.constraints().stream()
            .allMatch(r -> r.violation(point) <= 0.6 * tolerance.of(r.expression(), point))
        && tolerance.fault(rules, point).isEmpty();
  }

  Moments moments() {
    return moments;
  }

  private Lowering extend(Lowering.Style style, UnaryOperator<Constraint> rewrite) {
    return new Lowering(
        lowerings.computeIfAbsent(
            style,
            unused -> {
              Lowering lowering = new Lowering(new Tableau(decisions, true), style);
              rules.stream().map(rewrite).forEach(lowering::add);
              return lowering;
            }));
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
