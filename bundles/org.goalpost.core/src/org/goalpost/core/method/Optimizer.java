package org.goalpost.core.method;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;

/**
 * Minimises convex expressions over the variables and {@link Problem#rules} of one problem, on any
 * solver. Every point that it returns has been checked. Safe for several threads. Only Goalpost
 * implements it.
 */
public interface Optimizer {
  /**
   * Solves one subproblem.
   *
   * @throws InputException if it is not convex, or the solver that the user named cannot take it
   */
  Outcome minimize(Subproblem subproblem);

  /**
   * Solves a subproblem, and breaks ties by each further expression in turn. The outcome's value
   * and bound are those of the subproblem's own objective. It is optimal only if every step is
   * proved. A step that is unbounded is passed over with a warning, and leaves it feasible.
   */
  Outcome minimize(Subproblem subproblem, List<Expression> tieBreakers);
}
