package org.goalpost.solver.ortools;

import com.google.ortools.sat.SolutionCallback;
import java.util.Arrays;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverMonitor;

/** Reports each better solution of CP-SAT, which calls it from its own threads. */
final class CpSatProgress extends SolutionCallback {
  private final Program program;
  private final WholeModel model;
  private final boolean boundHolds;
  private final Reports reports;

  /** A bound does not hold for the program if the model covers only a part of it. */
  CpSatProgress(Program program, WholeModel model, boolean boundHolds, SolverMonitor monitor) {
    this.program = program;
    this.model = model;
    this.boundHolds = boundHolds;
    this.reports = new Reports(monitor);
  }

  @Override
  public void onSolutionCallback() {
    if (reports.isDue()) {
      double[] values = new double[program.columns().size()];
      Arrays.setAll(values, this::solutionIntegerValue);
      reports.send(
          program.objective().value(values),
          boundHolds ? model.bound(bestObjectiveBound()) : Double.NEGATIVE_INFINITY);
    }
  }
}
