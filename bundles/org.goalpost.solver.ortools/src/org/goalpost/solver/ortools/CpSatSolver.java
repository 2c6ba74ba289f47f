package org.goalpost.solver.ortools;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/**
 * OR-Tools' constraint solver, which knows only whole numbers between finite limits. Goalpost
 * derives the limits that a program lacks. Where none can be derived, CP-SAT searches a wide box,
 * and HiGHS settles whether anything better lies outside it.
 */
public final class CpSatSolver extends BundledSolver {
  private static final double BOX = 1e6;

  /** Rows plus columns up to which more workers cost more than they save. */
  private static final int SMALL = 200;

  /** In CP-SAT's own measure of work, since it has no nodes. */
  private static final double TIME_OF_A_NODE = 0.005;

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INTEGERS, Capability.WARM_START, Capability.INTERRUPT);
  }

  @Override
  public int suitability(int columns, int integerColumns, int rows) {
    return 35;
  }

  @Override
  Answer search(Program program, Limits limits, SolverMonitor monitor) {
    if (!program.columns().stream().allMatch(Program.Column::integer)) {
      throw new SolverException("CP-SAT cannot take variables that are not integer");
    }
    NativeLibraries.loadOrTools();
    long began = System.nanoTime();
    Domains domains = Domains.of(program);
    if (domains.isEmpty()) {
      return Answer.none(Answer.Kind.INFEASIBLE);
    }
    Domains box = domains.cutTo(BOX);
    boolean whole = box.contains(domains);
    // A bound inside the box is none for the program, so no gap may be left there.
    Limits inBox = whole ? limits : limits.withGap(0);
    Optional<Answer> inside =
        WholeModel.of(program, box)
            .map(m -> run(m, new CpSatProgress(program, m, whole, monitor), inBox, monitor));
    if (inside.isPresent() && whole) {
      return inside.get();
    }
    if (inside.isPresent() && inside.get().kind() == Answer.Kind.STOPPED) {
      return inside.get();
    }
    Program rest = program;
    if (inside.isPresent() && inside.get().hasValues()) {
      double[] values = inside.get().values();
      if (inside.get().kind() == Answer.Kind.FEASIBLE) {
        return Answer.feasible(values, Double.NEGATIVE_INFINITY);
      }
      if (box.contains(Domains.noWorseThan(program, values))) {
        return inside.get();
      }
      rest = program.startingAt(values);
    }
    return new HighsSolver().solve(rest, Programs.remaining(limits, began), monitor);
  }

  private static Answer run(
      WholeModel model, CpSatProgress progress, Limits limits, SolverMonitor monitor) {
    SolveWrapper solver = new SolveWrapper();
    try (StopRelay relay = new StopRelay(monitor, solver::stopSearch)) {
      solver.setParameters(settings(model, limits));
      solver.addSolutionCallback(progress);
      return answer(model, solver.solve(model.proto()), limits);
    } finally {
      solver.delete();
      progress.delete();
    }
  }

  private static SatParameters settings(WholeModel model, Limits limits) {
    boolean small =
        model.proto().getVariablesCount() + model.proto().getConstraintsCount() <= SMALL;
    // Several workers would not end in the same place twice.
    boolean counted = limits.nodes() < Integer.MAX_VALUE;
    return SatParameters.newBuilder()
        .setNumWorkers(small || counted ? 1 : limits.threads())
        .setMaxDeterministicTime(
            counted ? limits.nodes() * TIME_OF_A_NODE : Double.POSITIVE_INFINITY)
        .setRandomSeed(Programs.seed(limits))
        .setMaxTimeInSeconds(limits.seconds())
        .setAbsoluteGapLimit(0)
        .setRelativeGapLimit(limits.gap())
        .setCatchSigintSignal(false)
        .build();
  }

  private static Answer answer(WholeModel model, CpSolverResponse response, Limits limits) {
    double[] values = response.getSolutionList().stream().mapToDouble(v -> v).toArray();
    return switch (response.getStatus()) {
      // It also calls a search optimal that has only reached its gap.
      case OPTIMAL ->
          response.getBestObjectiveBound() < response.getObjectiveValue() && limits.gap() > 0
              ? Answer.feasible(values, model.bound(response.getBestObjectiveBound()))
              : Answer.optimal(values);
      case FEASIBLE -> Answer.feasible(values, model.bound(response.getBestObjectiveBound()));
      case INFEASIBLE -> Answer.none(Answer.Kind.INFEASIBLE);
      case UNKNOWN -> Answer.none(Answer.Kind.STOPPED);
      default ->
          throw new SolverException("CP-SAT refused the program: " + response.getSolutionInfo());
    };
  }
}
