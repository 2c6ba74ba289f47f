package org.goalpost.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** OR-Tools' own simplex method. */
public final class GlopSolver extends BundledSolver {
  /** Settings to try in turn: most numerical failures arise when presolve is undone. */
  private static final List<String> ATTEMPTS =
      List.of(
          "",
          "use_preprocessing:false",
          "use_preprocessing:false use_scaling:false use_dual_simplex:true");

  /** A solve takes a few pivots for each row and column. One that needs so many is cycling. */
  private static final long MOST_PIVOTS_EACH = 200;

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.DUALS, Capability.INTERRUPT);
  }

  @Override
  public int suitability(int columns, int integerColumns, int rows) {
    return 40;
  }

  @Override
  Answer search(Program program, Limits limits, SolverMonitor monitor) {
    if (program.hasIntegers()) {
      throw new SolverException("GLOP cannot take integer variables");
    }
    NativeLibraries.loadOrTools();
    long began = System.nanoTime();
    for (String settings : ATTEMPTS) {
      Optional<Answer> answer =
          attempt(program, settings, Programs.remaining(limits, began), monitor);
      if (answer.isPresent()) {
        return answer.get();
      }
      // GLOP ends a little before its limit, and then reports a failure.
      double left = Programs.remaining(limits, began).seconds();
      if (monitor.isStopped() || left < 0.5 * limits.seconds()) {
        return Answer.none(Answer.Kind.STOPPED);
      }
    }
    throw new SolverException("GLOP ran into numerical trouble; try another solver");
  }

  private static Optional<Answer> attempt(
      Program program, String settings, Limits limits, SolverMonitor monitor) {
    MPSolver solver = MPSolver.createSolver("GLOP");
    try (StopRelay relay = new StopRelay(monitor, solver::interruptSolve)) {
      solver.suppressOutput();
      String fault = solver.loadModelFromProto(model(program));
      if (!fault.isEmpty()) {
        throw new SolverException("GLOP refused the program: " + fault);
      }
      long mostPivots =
          MOST_PIVOTS_EACH * (100L + program.rows().size() + program.columns().size());
      solver.setSolverSpecificParametersAsString(
          settings
              + (" random_seed:" + Programs.seed(limits))
              + (" max_number_of_iterations:" + mostPivots));
      if (limits.seconds() < Integer.MAX_VALUE) {
        solver.setTimeLimit(Math.max(1, (long) Math.ceil(limits.seconds() * 1000)));
      }
      MPSolver.ResultStatus status = solver.solve();
      return solver.iterations() < mostPivots ? answer(program, solver, status) : Optional.empty();
    } finally {
      solver.delete();
    }
  }

  private static MPModelProto model(Program program) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    double[] costs = Programs.costs(program);
    for (int j = 0; j < costs.length; j++) {
      Program.Column column = program.columns().get(j);
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setObjectiveCoefficient(costs[j]));
    }
    for (Program.Row row : program.rows()) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      Linear terms = row.terms();
      for (int t = 0; t < terms.size(); t++) {
        constraint.addVarIndex(terms.variable(t)).addCoefficient(terms.coefficient(t));
      }
      model.addConstraint(constraint);
    }
    return model.build();
  }

  private static Optional<Answer> answer(
      Program program, MPSolver solver, MPSolver.ResultStatus status) {
    return switch (status) {
      case OPTIMAL -> {
        MPSolutionResponse response = solver.createSolutionResponseProto();
        yield Optional.of(Answer.optimal(values(response)).withDuals(duals(program, response)));
      }
      case FEASIBLE ->
          Optional.of(
              Answer.feasible(
                  values(solver.createSolutionResponseProto()), Double.NEGATIVE_INFINITY));
      // OR-Tools gives either name to "one or the other".
      case INFEASIBLE, UNBOUNDED -> Optional.of(Answer.none(Answer.Kind.INFEASIBLE_OR_UNBOUNDED));
      default -> Optional.empty();
    };
  }

  private static double[] values(MPSolutionResponse response) {
    double[] values = new double[response.getVariableValueCount()];
    Arrays.setAll(values, response::getVariableValue);
    return values;
  }

  /** OR-Tools drops each row that has no limit, and lists duals only for the others. */
  private static double[] duals(Program program, MPSolutionResponse response) {
    double[] duals = new double[program.rows().size()];
    int next = 0;
    for (int i = 0; i < duals.length; i++) {
      Program.Row row = program.rows().get(i);
      if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
        duals[i] = response.getDualValue(next++);
      }
    }
    return duals;
  }
}
