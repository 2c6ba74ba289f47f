package org.goalpost.solver.ortools;

import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** OR-Tools' own simplex method. */
public final class GlopSolver extends BundledSolver {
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
    return MpSolve.run("GLOP", "random_seed:" + Programs.seed(limits), program, limits, monitor);
  }
}
