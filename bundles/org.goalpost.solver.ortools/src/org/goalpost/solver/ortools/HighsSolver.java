package org.goalpost.solver.ortools;

import java.util.Optional;
import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** HiGHS (Huangfu and Hall, 2018), called through its C interface. */
public final class HighsSolver extends BundledSolver {
  /** Rows plus columns up to which a linear program ends sooner than anyone could stop it. */
  private static final int SMALL = 1000;

  /**
   * What to try in turn. Most numerical failures arise when presolve is undone; and the dual method
   * cannot prove some badly conditioned programs infeasible.
   */
  private enum Approach {
    USUAL(1e-9),
    NO_PRESOLVE(1e-7),
    PRIMAL(1e-6);

    /** In the search. Values in the millions cannot be held to the finest. */
    private final double tolerance;

    Approach(double tolerance) {
      this.tolerance = tolerance;
    }
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.CONTINUOUS,
        Capability.INTEGERS,
        Capability.DUALS,
        Capability.WARM_START,
        Capability.INTERRUPT);
  }

  @Override
  public int suitability(int columns, int integerColumns, int rows) {
    return 70;
  }

  @Override
  public Session open(Program shape) {
    NativeLibraries.loadHighs();
    return shape.columns().isEmpty() || shape.rows().isEmpty()
        ? super.open(shape)
        : new HighsSession(shape);
  }

  @Override
  Answer search(Program program, Limits limits, SolverMonitor monitor) {
    NativeLibraries.loadHighs();
    long began = System.nanoTime();
    for (Approach approach : Approach.values()) {
      Optional<Answer> answer =
          attempt(program, Programs.remaining(limits, began), monitor, approach);
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new SolverException("HiGHS ran into numerical trouble; try another solver");
  }

  private static Optional<Answer> attempt(
      Program program, Limits limits, SolverMonitor monitor, Approach approach) {
    boolean small = program.columns().size() + program.rows().size() <= SMALL;
    try (HighsModel model = new HighsModel(program, monitor)) {
      model.set("output_flag", false);
      // Its search uses one thread anyway, and its scheduler refuses a change of their number.
      model.set("threads", 1);
      model.set("random_seed", Programs.seed(limits));
      model.set("time_limit", limits.seconds());
      model.set("presolve", approach == Approach.USUAL ? "choose" : "off");
      if (approach == Approach.PRIMAL) {
        model.set("simplex_strategy", HighsApi.PRIMAL_SIMPLEX);
      }
      model.load();
      if (program.hasIntegers()) {
        model.set("mip_feasibility_tolerance", approach.tolerance);
        model.set("mip_max_nodes", limits.nodes());
        prepareSearch(model, small, limits.gap());
        Programs.start(program).ifPresent(model::startAt);
      } else if (!small) {
        model.listen(HighsApi.ON_SIMPLEX_ITERATION);
      }
      int status = model.run();
      return status == HighsApi.STATUS_OPTIMAL && program.hasIntegers()
          ? Optional.of(Programs.finished(program, model.values(), model.bound(), limits))
          : answer(model, status, program.hasIntegers());
    }
  }

  private static void prepareSearch(HighsModel model, boolean small, double gap) {
    model.set("mip_rel_gap", gap);
    model.set("mip_abs_gap", 0.0);
    if (small) {
      // These cost a small program more than its whole search.
      model.set("mip_heuristic_run_feasibility_jump", false);
      model.set("mip_heuristic_run_rins", false);
      model.set("mip_heuristic_run_rens", false);
      model.set("mip_heuristic_run_root_reduced_cost", false);
      model.set("mip_allow_restart", false);
    }
    model.listen(HighsApi.ON_SEARCH_STEP);
  }

  /** Empty after numerical trouble. Not for a search that has reached its goal. */
  static Optional<Answer> answer(HighsModel model, int status, boolean integers) {
    return switch (status) {
      case HighsApi.STATUS_OPTIMAL ->
          Optional.of(Answer.optimal(model.values()).withDuals(model.duals()));
      case HighsApi.STATUS_INFEASIBLE -> Optional.of(Answer.none(Answer.Kind.INFEASIBLE));
      case HighsApi.STATUS_UNBOUNDED, HighsApi.STATUS_UNBOUNDED_OR_INFEASIBLE ->
          Optional.of(
              Answer.none(
                  status == HighsApi.STATUS_UNBOUNDED && model.hasFeasibleValues()
                      ? Answer.Kind.UNBOUNDED
                      : Answer.Kind.INFEASIBLE_OR_UNBOUNDED));
      case HighsApi.STATUS_TIME_LIMIT, HighsApi.STATUS_NODE_LIMIT, HighsApi.STATUS_INTERRUPT ->
          Optional.of(
              model.hasFeasibleValues()
                  ? Answer.feasible(
                      model.values(), integers ? model.bound() : Double.NEGATIVE_INFINITY)
                  : Answer.none(Answer.Kind.STOPPED));
      default -> Optional.empty();
    };
  }
}
