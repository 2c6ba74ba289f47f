package org.goalpost.solver.glpk.binding;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.SolverException;

/** Solves a problem as if no column were integer, and leaves its basis for branching. */
final class Simplex {
  /** GLPK's simplex method has no callback, so it runs in slices, with a look at Stop between. */
  private static final int ITERATIONS_PER_SLICE = 1000;

  /** A solve takes a few pivots for each row and column. One that needs so many is cycling. */
  private static final long MOST_PIVOTS_EACH = 200;

  private Simplex() {}

  static Answer solve(GlpkProblem problem, Deadline deadline) {
    glp_prob handle = problem.handle();
    glp_smcp settings = new glp_smcp();
    try {
      GLPK.glp_init_smcp(settings);
      settings.setMsg_lev(GLPKConstants.GLP_MSG_OFF);
      settings.setMeth(GLPKConstants.GLP_DUALP);
      settings.setIt_lim(ITERATIONS_PER_SLICE);
      int code = iterate(handle, settings, deadline);
      if (code != 0 && code != GLPKConstants.GLP_ETMLIM) {
        // Numerical trouble: another method from another basis usually avoids it.
        settings.setMeth(GLPKConstants.GLP_PRIMAL);
        GLPK.glp_adv_basis(handle, 0);
        code = iterate(handle, settings, deadline);
      }
      if (code == 0 && GLPK.glp_get_status(handle) == GLPKConstants.GLP_INFEAS) {
        // The dual method found no dual solution; the primal one tells which case that is.
        settings.setMeth(GLPKConstants.GLP_PRIMAL);
        code = iterate(handle, settings, deadline);
      }
      return answer(problem, code);
    } finally {
      settings.delete();
    }
  }

  private static int iterate(glp_prob handle, glp_smcp settings, Deadline deadline) {
    long size = 100L + GLPK.glp_get_num_rows(handle) + GLPK.glp_get_num_cols(handle);
    for (long pivots = 0; !deadline.isReached(); pivots += ITERATIONS_PER_SLICE) {
      settings.setTm_lim(deadline.millisLeft());
      int code = GLPK.glp_simplex(handle, settings);
      if (code != GLPKConstants.GLP_EITLIM || pivots >= MOST_PIVOTS_EACH * size) {
        return code;
      }
    }
    return GLPKConstants.GLP_ETMLIM;
  }

  private static Answer answer(GlpkProblem problem, int code) {
    int status = GLPK.glp_get_status(problem.handle());
    if (code == GLPKConstants.GLP_ETMLIM) {
      return status == GLPKConstants.GLP_FEAS
          ? Answer.feasible(problem.relaxedValues(), Double.NEGATIVE_INFINITY)
          : Answer.none(Answer.Kind.STOPPED);
    }
    if (code == 0 && status == GLPKConstants.GLP_OPT) {
      return Answer.optimal(problem.relaxedValues()).withDuals(problem.duals());
    }
    if (code == 0 && status == GLPKConstants.GLP_NOFEAS) {
      return Answer.none(Answer.Kind.INFEASIBLE);
    }
    if (code == 0 && status == GLPKConstants.GLP_UNBND) {
      return Answer.none(Answer.Kind.UNBOUNDED);
    }
    throw new SolverException(
        "GLPK's simplex method ran into numerical trouble (code " + code + "); try another solver");
  }
}
