package org.goalpost.solver.glpk.binding;

import org.gnu.glpk.GLPK;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.solver.glpk.GlpkSolver;

/** Gives each solve, and each session, an {@link Environment} of its own. */
public final class GlpkBinding implements GlpkSolver.Binding {
  /** Fails with a {@link LinkageError} if the native library is missing. */
  public GlpkBinding() {
    GLPK.glp_version();
    GLPK.glp_free_env();
  }

  @Override
  public Answer solve(Program program, Limits limits, SolverMonitor monitor) {
    try (var environment = new Environment()) {
      return environment.run(() -> solve(new GlpkProblem(program), limits, monitor));
    }
  }

  @Override
  public Session open(Program shape) {
    return new GlpkSession(shape);
  }

  private static Answer solve(GlpkProblem problem, Limits limits, SolverMonitor monitor) {
    var deadline = new Deadline(limits.seconds(), monitor);
    Answer relaxed = Simplex.solve(problem, deadline);
    if (!problem.program().hasIntegers()) {
      return relaxed;
    }
    return switch (relaxed.kind()) {
      case OPTIMAL ->
          new BranchAndBound(problem, deadline, monitor, limits.nodes()).solve(limits.gap());
      case UNBOUNDED -> Answer.none(Answer.Kind.INFEASIBLE_OR_UNBOUNDED);
      case FEASIBLE -> Answer.none(Answer.Kind.STOPPED);
      default -> relaxed;
    };
  }
}
