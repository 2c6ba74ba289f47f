package org.goalpost.method.goal;

import java.util.Map;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Goal.Side;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** The examples, built without the language. */
final class Models {
  static final double ANY = Double.POSITIVE_INFINITY;

  private Models() {}

  static Problem workshop() {
    Problem.Builder model = Problem.builder("Workshop");
    model.constraint(Constraint.atMost("stock", Linear.dense(1, 4, 3), 230));
    model.goal(goal("earnings", Linear.dense(45, 120, 70), 7000, Side.weighing(1), Side.FREE, 1));
    model.goal(goal("workload", Linear.dense(2, 6, 3), 300, Side.weighing(1), Side.weighing(1), 2));
    String[] products = {"[chair]", "[table]", "[shelf]"};
    double[] orders = {60, 30, 25};
    for (int p = 0; p < products.length; p++) {
      model.variable(Variable.whole("make" + products[p], 0, ANY));
      model.goal(
          goal("delivery" + products[p], Linear.of(p), orders[p], Side.weighing(2), Side.FREE, 3));
    }
    return model.build();
  }

  /** Ballestero (2010). */
  static Problem farm() {
    Problem.Builder model = Problem.builder("Farm");
    model.variable(Variable.real("area[meadow]", 0, ANY));
    model.variable(Variable.real("area[dry]", 0, ANY));
    model.variable(Variable.real("area[orchard]", 0, ANY));
    return model
        .parameter("proven", () -> Map.of("[meadow]", 255.57, "[dry]", 125.35, "[orchard]", 273.83))
        .constraint(Constraint.atMost("land", Linear.dense(1, 1, 1), 772.80))
        .constraint(Constraint.atMost("investment", Linear.dense(67.05, 53.18, 35.84), 41924.19))
        .constraint(Constraint.atMost("environment", Linear.of(2), 282.34))
        .objective(Objective.maximize("output", Linear.dense(8.30, 5.93, 9.49)))
        .build();
  }

  /** Two real variables from 0 to 10, and nothing else yet. */
  static Problem.Builder square() {
    Problem.Builder model = Problem.builder("Square");
    model.variable(Variable.real("x", 0, 10));
    model.variable(Variable.real("y", 0, 10));
    return model;
  }

  static Goal atLeast(String name, Expression quantity, double target) {
    return goal(name, quantity, target, Side.weighing(1), Side.FREE, 1);
  }

  static Goal goal(
      String name, Expression quantity, double target, Side under, Side over, int priority) {
    return new Goal(name, quantity, target, under, over, priority, SourceLocation.NONE);
  }
}
