package org.goalpost.solver.glpk.binding;

import java.util.Optional;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.gnu.glpk.GlpkCallback;
import org.gnu.glpk.GlpkCallbackListener;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.glp_iocp;
import org.gnu.glpk.glp_tree;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** GLPK's search for whole values, from the optimal basis of the relaxation. */
final class BranchAndBound implements GlpkCallbackListener {
  private static final double FEASIBILITY = 1e-9;
  private static final int NODES_PER_REPORT = 64;

  private final GlpkProblem problem;
  private final Deadline deadline;
  private final SolverMonitor monitor;
  private final long mostNodes;
  private Optional<double[]> start;
  private double bound;
  private long nodes;

  BranchAndBound(GlpkProblem problem, Deadline deadline, SolverMonitor monitor, int mostNodes) {
    this.problem = problem;
    this.deadline = deadline;
    this.monitor = monitor;
    this.mostNodes = mostNodes < Integer.MAX_VALUE ? mostNodes : Long.MAX_VALUE;
    this.start = problem.program().start().filter(this::isFeasible);
    this.bound = GLPK.glp_get_obj_val(problem.handle());
  }

  Answer solve(double gap) {
    int code = search(gap);
    if (code == 0) {
      return hasIncumbent()
          ? Answer.optimal(problem.integerValues())
          : Answer.none(Answer.Kind.INFEASIBLE);
    }
    if (code == GLPKConstants.GLP_EMIPGAP) {
      // GLPK ends there once best - bound <= gap * |best|.
      double proved = Math.max(bound, best() - gap * Math.abs(best()));
      return Answer.feasible(problem.integerValues(), Math.min(proved, best()));
    }
    if (code == GLPKConstants.GLP_ETMLIM || code == GLPKConstants.GLP_ESTOP) {
      return hasIncumbent()
          ? Answer.feasible(problem.integerValues(), Math.min(bound, best()))
          : Answer.none(Answer.Kind.STOPPED);
    }
    throw new SolverException(
        "GLPK's search ran into numerical trouble (code " + code + "); try another solver");
  }

  private int search(double gap) {
    glp_iocp settings = new glp_iocp();
    // The binding keeps its listeners by thread, so this one hears only of its own search.
    GlpkCallback.addListener(this);
    try {
      GLPK.glp_init_iocp(settings);
      settings.setMsg_lev(GLPKConstants.GLP_MSG_OFF);
      settings.setMip_gap(gap);
      // The defaults, 1e-7 of the objective and 1e-5, lose a difference of 1 in ten million.
      settings.setTol_obj(1e-12);
      settings.setTol_int(1e-9);
      settings.setTm_lim(deadline.millisLeft());
      return GLPK.glp_intopt(problem.handle(), settings);
    } finally {
      GlpkCallback.removeListener(this);
      settings.delete();
    }
  }

  @Override
  public void callback(glp_tree tree) {
    int reason = GLPK.glp_ios_reason(tree);
    if (reason == GLPKConstants.GLP_IHEUR) {
      start.ifPresent(values -> offer(tree, values));
      start = Optional.empty();
    } else if (reason == GLPKConstants.GLP_ISELECT && ++nodes % NODES_PER_REPORT == 0) {
      bound = Math.max(bound, GLPK.glp_ios_node_bound(tree, GLPK.glp_ios_best_node(tree)));
      monitor.progress(best(), Math.min(bound, best()));
    }
    if (nodes > mostNodes || monitor.isStopped()) {
      GLPK.glp_ios_terminate(tree);
    }
  }

  private boolean hasIncumbent() {
    int status = GLPK.glp_mip_status(problem.handle());
    return status == GLPKConstants.GLP_OPT || status == GLPKConstants.GLP_FEAS;
  }

  private double best() {
    return hasIncumbent() ? GLPK.glp_mip_obj_val(problem.handle()) : Double.POSITIVE_INFINITY;
  }

  private static void offer(glp_tree tree, double[] values) {
    SWIGTYPE_p_double array = GLPK.new_doubleArray(values.length + 1);
    for (int j = 0; j < values.length; j++) {
      GLPK.doubleArray_setitem(array, j + 1, values[j]);
    }
    GLPK.glp_ios_heur_sol(tree, array);
    GLPK.delete_doubleArray(array);
  }

  /** GLPK takes an offered point on trust, except that it checks for whole values. */
  private boolean isFeasible(double[] values) {
    Program program = problem.program();
    if (values.length != program.columns().size()) {
      return false;
    }
    for (int j = 0; j < values.length; j++) {
      Program.Column column = program.columns().get(j);
      if (!isWithin(values[j], column.lower(), column.upper())) {
        return false;
      }
    }
    return program.rows().stream()
        .allMatch(row -> isWithin(row.terms().value(values), row.lower(), row.upper()));
  }

  private static boolean isWithin(double value, double lower, double upper) {
    return value >= lower - FEASIBILITY && value <= upper + FEASIBILITY;
  }
}
