package org.goalpost.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** One solve through OR-Tools' {@link MPSolver}, which serves GLOP and SCIP. */
final class MpSolve implements AutoCloseable {
  private final MPSolver solver;
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final Program program;

  private MpSolve(String engine, Program program) {
    this.solver = MPSolver.createSolver(engine);
    this.program = program;
  }

  /** Solves with the named engine, given its settings in its own notation. */
  static Answer run(
      String engine, String settings, Program program, Limits limits, SolverMonitor monitor) {
    NativeLibraries.loadOrTools();
    long began = System.nanoTime();
    try (MpSolve solve = new MpSolve(engine, program)) {
      solve.prepare(settings, limits);
      MPSolver.ResultStatus status;
      try (StopRelay relay = new StopRelay(monitor, solve.solver::interruptSolve)) {
        status = solve.solver.solve(solve.parameters);
      }
      // GLOP ends a little before its limit, and then reports a failure.
      double left = Programs.remaining(limits, began).seconds();
      return solve.answer(status, monitor.isStopped() || left < 0.5 * limits.seconds());
    }
  }

  @Override
  public void close() {
    solver.delete();
    parameters.delete();
  }

  private void prepare(String settings, Limits limits) {
    solver.suppressOutput();
    String fault = solver.loadModelFromProto(model());
    if (!fault.isEmpty()) {
      throw new SolverException("OR-Tools refused the program: " + fault);
    }
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new SolverException("OR-Tools refused the settings " + settings);
    }
    if (limits.seconds() < Integer.MAX_VALUE) {
      solver.setTimeLimit((long) Math.ceil(limits.seconds() * 1000));
    }
    if (solver.isMip()) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    }
    if (program.hasIntegers()) {
      Programs.start(program).ifPresent(this::startAt);
    }
  }

  private void startAt(double[] values) {
    MPVariable[] first = Arrays.copyOf(solver.variables(), values.length);
    solver.setHint(first, values);
  }

  private MPModelProto model() {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    double[] costs = Programs.costs(program);
    for (int j = 0; j < costs.length; j++) {
      Program.Column column = program.columns().get(j);
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setIsInteger(column.integer())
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

  private Answer answer(MPSolver.ResultStatus status, boolean cutShort) {
    return switch (status) {
      case OPTIMAL -> {
        MPSolutionResponse response = solver.createSolutionResponseProto();
        double[] duals = response.getDualValueList().stream().mapToDouble(d -> d).toArray();
        yield Answer.optimal(values(response)).withDuals(duals);
      }
      case FEASIBLE -> {
        MPSolutionResponse response = solver.createSolutionResponseProto();
        // SCIP writes 1e20 for infinity.
        boolean bounded = solver.isMip() && response.getBestObjectiveBound() > -1e20;
        yield Answer.feasible(
            values(response),
            bounded ? response.getBestObjectiveBound() : Double.NEGATIVE_INFINITY);
      }
      // OR-Tools gives either name to "one or the other".
      case INFEASIBLE, UNBOUNDED ->
          Answer.none(
              Programs.hasFloor(program)
                  ? Answer.Kind.INFEASIBLE
                  : Answer.Kind.INFEASIBLE_OR_UNBOUNDED);
      default -> {
        if (status != MPSolver.ResultStatus.NOT_SOLVED && !cutShort) {
          throw new SolverException("it ended with status " + status + "; try another solver");
        }
        yield Answer.none(Answer.Kind.STOPPED);
      }
    };
  }

  private static double[] values(MPSolutionResponse response) {
    double[] values = new double[response.getVariableValueCount()];
    Arrays.setAll(values, response::getVariableValue);
    return values;
  }
}
