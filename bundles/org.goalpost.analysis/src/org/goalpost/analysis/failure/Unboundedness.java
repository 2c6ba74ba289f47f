package org.goalpost.analysis.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.Cells;
import org.goalpost.core.text.Words;

/** Explains which objectives have no best value, and through which variables. */
final class Unboundedness {
  private static final List<String> COLUMNS = List.of("objective", "variable", "line", "step");

  /** From here on, HiGHS and SCIP take a limit for infinity. */
  private static final double HUGE = 1e20;

  private Unboundedness() {}

  static Diagnosis diagnose(Problem problem, Inquiry inquiry) {
    List<String> notes = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Objective objective : problem.objectives()) {
      if (!objective.loss().curvature().isConvex()) {
        continue;
      }
      Recession recession = new Recession(problem, objective.loss());
      Optional<double[]> found = recession.direction(inquiry, 1.0 / problem.objectives().size());
      if (found.isPresent()) {
        double[] direction = found.get();
        List<Integer> movers = recession.movers(direction);
        double lead = direction[movers.get(0)];
        for (int j : movers) {
          Variable variable = problem.variables().get(j);
          Object line = Cells.line(variable.location());
          rows.add(List.of(objective.name(), variable.name(), line, direction[j] / Math.abs(lead)));
        }
        List<String> names = movers.stream().map(j -> problem.variables().get(j).name()).toList();
        notes.add(sentence(objective, names, lead > 0));
      }
    }
    return rows.isEmpty()
        ? Diagnosis.saying(withoutDirection(problem))
        : new Diagnosis(List.of(), Map.of("unbounded", new Table(COLUMNS, rows)), notes);
  }

  private static String withoutDirection(Problem problem) {
    List<String> ignored =
        Stream.concat(
                problem.variables().stream()
                    .filter(variable -> isHuge(variable.lower()) || isHuge(variable.upper()))
                    .map(Variable::name),
                problem.constraints().stream()
                    .filter(rule -> isHuge(rule.lower()) || isHuge(rule.upper()))
                    .map(Constraint::name))
            .toList();
    return ignored.isEmpty()
        ? "No direction was found in which an objective improves without limit."
        : "Solvers take a limit of 1e20 or more for none, as on %s. Lower it, or use larger units."
            .formatted(Words.list(ignored, 3));
  }

  private static boolean isHuge(double limit) {
    return Double.isFinite(limit) && Math.abs(limit) >= HUGE;
  }

  private static String sentence(Objective objective, List<String> movers, boolean rising) {
    List<String> others = movers.subList(1, movers.size());
    return "Objective %s can %s without limit: nothing keeps %s from %s%s. Add %s, or a constraint."
        .formatted(
            objective.name(),
            objective.sense() == Sense.MAXIMIZE ? "rise" : "fall",
            movers.get(0),
            rising ? "rising" : "falling",
            others.isEmpty() ? "" : ", in step with " + Words.list(others, 3),
            rising ? "an upper bound" : "a lower bound");
  }
}
