package org.goalpost.solver.glpk.binding;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.GlpkTerminal;
import org.gnu.glpk.GlpkTerminalListener;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.solver.glpk.GlpkSolver;

/**
 * Gives each solve a GLPK environment of its own. An environment belongs to one thread and owns all
 * that GLPK allocates, so freeing it leaves nothing behind, even after an error.
 */
public final class GlpkBinding implements GlpkSolver.Binding {
  /** Fails with a {@link LinkageError} if the native library is missing. */
  public GlpkBinding() {
    GLPK.glp_version();
    GLPK.glp_free_env();
  }

  @Override
  public Answer solve(Program program, Limits limits, SolverMonitor monitor) {
    // GLPK turns its output back on to report an error, so the text must be caught as well.
    StringBuilder complaint = new StringBuilder();
    GlpkTerminalListener terminal =
        text -> {
          complaint.append(text);
          return false;
        };
    GlpkTerminal.addListener(terminal);
    try {
      GLPK.glp_term_hook(null, null);
      GLPK.glp_term_out(GLPKConstants.GLP_OFF);
      return solve(new GlpkProblem(program), new Deadline(limits.seconds(), monitor), monitor);
    } catch (GlpkException e) {
      String reason = complaint.toString().lines().findFirst().orElse(e.getMessage());
      throw new SolverException("GLPK gave up: " + reason, e);
    } finally {
      GlpkTerminal.removeListener(terminal);
      GLPK.glp_free_env();
    }
  }

  private static Answer solve(GlpkProblem problem, Deadline deadline, SolverMonitor monitor) {
    Answer relaxed = Simplex.solve(problem, deadline);
    if (!problem.program().hasIntegers()) {
      return relaxed;
    }
    return switch (relaxed.kind()) {
      case OPTIMAL -> new BranchAndBound(problem, deadline, monitor).solve();
      case UNBOUNDED -> Answer.none(Answer.Kind.INFEASIBLE_OR_UNBOUNDED);
      case FEASIBLE -> Answer.none(Answer.Kind.STOPPED);
      default -> relaxed;
    };
  }
}
