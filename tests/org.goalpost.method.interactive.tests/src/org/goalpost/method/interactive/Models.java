package org.goalpost.method.interactive;

import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** Problems small enough to solve by hand. */
final class Models {
  private Models() {}

  /** Minimises a and b, whose front is the line a + b = total. */
  static Problem.Builder line(double total) {
    Problem.Builder model = Problem.builder("Line");
    model.variable(Variable.real("x", 0, 20));
    model.variable(Variable.real("y", 0, 20));
    return model
        .constraint(Constraint.atLeast("total", Linear.dense(1, 1), total))
        .objective(Objective.minimize("a", Linear.of(0)))
        .objective(Objective.minimize("b", Linear.of(1)));
  }

  /** Maximises a, b and c, whose front is the triangle a + 2 b + 4 c = 12. */
  static Problem triangle() {
    Problem.Builder model = Problem.builder("Triangle");
    for (String name : new String[] {"a", "b", "c"}) {
      model.objective(
          Objective.maximize(name, Linear.of(model.variable(Variable.real(name, 0, 99)))));
    }
    return model.constraint(Constraint.atMost("total", Linear.dense(1, 2, 4), 12)).build();
  }
}
