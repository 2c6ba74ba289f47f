package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Variable;

/**
 * A subproblem as a {@link Reduction} gives it.
 *
 * @param rules the subproblem's own, in their order, and then the problem's shared ones
 * @param tolerance for points of a design and the scenarios' costs
 */
record Question(Expression objective, List<Constraint> rules, Tolerance tolerance) {
  /**
   * Reduces a subproblem.
   *
   * @throws Obstacle if that cannot be done
   */
  static Question of(Split split, Reduction reduction, Subproblem subproblem, String name) {
    Expression objective = reduction.loss(subproblem.objective(), name);
    List<Constraint> rules =
        Stream.concat(subproblem.constraints().stream(), split.shared().stream())
            .map(reduction::rule)
            .toList();
    List<Variable> variables = new ArrayList<>(split.design());
    Variable cost =
        Variable.real("a scenario's cost", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    variables.addAll(Collections.nCopies(split.blocks().size(), cost));
    return new Question(objective, rules, new Tolerance(variables));
  }

  /** Whether a point keeps the rules, up to a share of their tolerance. */
  boolean admits(double[] point, double share) {
    return rules.stream()
        .allMatch(
            rule -> {
              double violation = rule.violation(point);
              return violation == 0 || violation <= share * tolerance.of(rule.expression(), point);
            });
  }
}
