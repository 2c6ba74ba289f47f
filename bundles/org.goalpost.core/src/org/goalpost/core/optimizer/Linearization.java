package org.goalpost.core.optimizer;

import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.Program;

/** Writes out the piecewise linear parts of a problem, for files that hold only linear rows. */
public final class Linearization {
  private Linearization() {}

  /**
   * The same problem with more variables, and only {@link Linear} constraints and objectives. Its
   * constraints are the problem's {@link Problem#rules}; it has no goals.
   *
   * @throws InputException if a part is a variance, or is not convex
   */
  public static Problem of(Problem problem) {
    Nonlinear.refuse(problem);
    Lowering lowering =
        new Lowering(new Tableau(problem.variables(), false), Lowering.Style.LINEAR);
    Problem.Builder linear = Problem.builder(problem.name());
    problem.variables().forEach(linear::variable);
    for (Constraint rule : problem.rules()) {
      if (rule.expression() instanceof Linear) {
        linear.constraint(rule);
      } else {
        Added added =
            new Added(lowering.tableau(), rule.name(), rule.location(), rule.expression());
        added.copyTo(linear, lowering.add(rule).row());
      }
    }
    for (Objective objective : problem.objectives()) {
      if (!objective.loss().curvature().isConvex()) {
        throw new InputException(
            objective.location(), "objective " + objective.name() + " is not convex", "");
      }
      Added added =
          new Added(
              lowering.tableau(), objective.name(), objective.location(), objective.expression());
      Linear expression = lowering.lower(objective.loss()).times(objective.sense().sign());
      added.copyTo(linear, -1);
      linear.objective(
          new Objective(objective.name(), objective.sense(), expression, objective.location()));
    }
    return linear.build();
  }

  /** The columns and rows that one statement adds, named after it. */
  private static final class Added {
    private final Tableau tableau;
    private final String name;
    private final SourceLocation location;
    private final int firstColumn;
    private final int firstRow;

    Added(Tableau tableau, String name, SourceLocation location, Expression expression) {
      if (Needs.isCurved(expression)) {
        throw new InputException(
            location,
            name + " uses a variance or a distortion, which linear rows cannot hold",
            "Leave it out, or use cvar or downside.");
      }
      this.tableau = tableau;
      this.name = name;
      this.location = location;
      firstColumn = tableau.columns().size();
      firstRow = tableau.rows().size();
    }

    void copyTo(Problem.Builder problem, int mainRow) {
      for (int j = firstColumn; j < tableau.columns().size(); j++) {
        Program.Column column = tableau.columns().get(j);
        String part = name + "_max" + (j - firstColumn + 1);
        problem.variable(new Variable(part, false, column.lower(), column.upper(), location));
      }
      for (int i = firstRow; i < tableau.rows().size(); i++) {
        Program.Row row = tableau.rows().get(i);
        String part = i == mainRow ? name : name + "_part" + (i - firstRow + 1);
        problem.constraint(new Constraint(part, row.terms(), row.lower(), row.upper(), location));
      }
    }
  }
}
