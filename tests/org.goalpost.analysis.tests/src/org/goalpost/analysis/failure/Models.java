package org.goalpost.analysis.failure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;

/** Short ways to state a problem and read a diagnosis. */
final class Models {
  /** More time than any test needs, so that none depends on speed. */
  static final RunSettings PATIENT =
      new RunSettings("", Map.of(), Limits.NONE.withSeconds(3000), () -> false);

  private Models() {}

  static SourceLocation line(int line) {
    return new SourceLocation("m.goal", line, 1);
  }

  static Linear real(Problem.Builder problem, String name, double lower, double upper) {
    return Linear.of(problem.variable(new Variable(name, false, lower, upper, line(2))));
  }

  static Constraint atMost(String name, Expression expression, double limit, int line) {
    return new Constraint(name, expression, NEGATIVE_INFINITY, limit, line(line));
  }

  static Constraint atLeast(String name, Expression expression, double limit, int line) {
    return new Constraint(name, expression, limit, POSITIVE_INFINITY, line(line));
  }

  static List<String> names(Diagnosis diagnosis) {
    return diagnosis.conflict().stream().map(ConflictMember::name).toList();
  }

  static double totalChange(Diagnosis diagnosis) {
    return diagnosis.tables().get("repair").rows().stream()
        .mapToDouble(row -> Math.abs((Double) row.get(5)))
        .sum();
  }
}
