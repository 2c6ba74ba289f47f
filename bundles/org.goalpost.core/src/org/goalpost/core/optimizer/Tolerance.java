package org.goalpost.core.optimizer;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.Program;

/** How far a checked point may miss a rule: what rounding in a solver explains, and no more. */
public final class Tolerance {
  private static final double ABSOLUTE = 1e-6;
  private static final double RELATIVE = 1e-7;
  private static final double ROUNDING = 1e-13;

  private final List<Variable> variables;
  private final List<Variable> named;

  /** For points over these variables. */
  public Tolerance(List<Variable> variables) {
    this.variables = variables;
    named = variables;
  }

  /** For the points of a problem. */
  public Tolerance(Problem problem) {
    variables = problem.unnamedVariables();
    named = problem.variables();
  }

  /** The error that an expression's value may carry at a point. */
  public double of(Expression expression, double[] point) {
    if (expression instanceof Linear linear) {
      return ofLinear(linear, point);
    }
    if (expression instanceof Combination sum) {
      double error = ofLinear(sum.linear(), point);
      for (Combination.Term term : sum.terms()) {
        error += Math.abs(term.factor()) * of(term.function(), point);
      }
      return error;
    }
    if (expression instanceof Maximum maximum) {
      return largest(maximum.arguments(), point);
    }
    if (expression instanceof Nonlinear) {
      double value = expression.value(point);
      return Double.isFinite(value) ? ABSOLUTE + ROUNDING * Math.abs(value) : 0;
    }
    Risk risk = (Risk) expression;
    double error = largest(risk.loss().outcomes(), point);
    double value = Math.abs(risk.value(point));
    return RELATIVE * value
        + (risk.measure() == Risk.Measure.VARIANCE
            ? error * (2 * Math.sqrt(value) + error)
            : error);
  }

  /** Whether a point keeps a rule. */
  public boolean keeps(Constraint rule, double[] point) {
    double violation = rule.violation(point);
    return violation == 0 || violation <= of(rule.expression(), point);
  }

  /** Describes the first bound or rule that a point breaks; empty if it is a solution. */
  public Optional<String> fault(List<Constraint> rules, double[] point) {
    for (int j = 0; j < variables.size(); j++) {
      Variable variable = variables.get(j);
      double value = point[j];
      double slack = variable.integer() ? 0 : ABSOLUTE + RELATIVE * Math.abs(value);
      boolean inside = value >= variable.lower() - slack && value <= variable.upper() + slack;
      if (!Double.isFinite(value) || (variable.integer() ? !fits(variable, value) : !inside)) {
        return Optional.of(named.get(j).name() + " cannot be " + value);
      }
    }
    return rules.stream()
        .filter(rule -> !keeps(rule, point))
        .findFirst()
        .map(rule -> "it breaks " + rule.name() + " by " + rule.violation(point));
  }

  /** The whole numbers within an integer variable's bounds, or a real one's bounds as they are. */
  public static Program.Column column(Variable variable) {
    return variable.integer()
        ? new Program.Column(
            Math.ceil(variable.lower() - 1e-9) + 0.0, Math.floor(variable.upper() + 1e-9), true)
        : new Program.Column(variable.lower(), variable.upper(), false);
  }

  private static boolean fits(Variable variable, double value) {
    Program.Column whole = column(variable);
    return value == Math.rint(value) && value >= whole.lower() && value <= whole.upper();
  }

  private double largest(List<Expression> expressions, double[] point) {
    return expressions.stream().mapToDouble(e -> of(e, point)).max().orElse(0);
  }

  /** Integer variables are exact, so a large coefficient on one excuses nothing. */
  private double ofLinear(Linear linear, double[] point) {
    double unit = 0;
    double error = ROUNDING * Math.abs(linear.offset());
    for (int i = 0; i < linear.size(); i++) {
      double coefficient = Math.abs(linear.coefficient(i));
      boolean integer = variables.get(linear.variable(i)).integer();
      unit = Math.max(unit, integer ? Math.min(1, coefficient) : coefficient);
      error += (integer ? ROUNDING : RELATIVE) * coefficient * Math.abs(point[linear.variable(i)]);
    }
    return error + ABSOLUTE * unit;
  }
}
