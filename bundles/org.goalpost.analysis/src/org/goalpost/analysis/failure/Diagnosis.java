package org.goalpost.analysis.failure;

import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.run.RunSettings;

/**
 * Why a problem has no best solution. Each question is put to the solver that suits it best,
 * whichever the run itself used. The settings give Stop and the time; unlimited means 30 seconds.
 *
 * @param conflict rules that cannot all be kept
 * @param tables {@code repair} or {@code unbounded}, if there was time to find it
 * @param notes sentences for the user, which also say what is not proved
 */
public record Diagnosis(
    List<ConflictMember> conflict, Map<String, Table> tables, List<String> notes) {
  /** Finds a minimal conflict and the smallest repair. */
  public static Diagnosis ofInfeasible(Problem problem, RunSettings settings) {
    Nonlinear.refuse(problem.rules().stream().map(Constraint::expression));
    var inquiry = new Inquiry(problem, settings);
    return inquiry.owningUp(Infeasibility.diagnose(problem, inquiry));
  }

  /** Finds the objectives of a feasible problem that have no best value, and the variables. */
  public static Diagnosis ofUnbounded(Problem problem, RunSettings settings) {
    Nonlinear.refuse(problem);
    var inquiry = new Inquiry(problem, settings);
    return inquiry.owningUp(Unboundedness.diagnose(problem, inquiry));
  }

  static Diagnosis saying(String note) {
    return new Diagnosis(List.of(), Map.of(), List.of(note));
  }
}
