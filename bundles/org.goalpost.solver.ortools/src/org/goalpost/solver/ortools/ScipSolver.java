package org.goalpost.solver.ortools;

import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverMonitor;

/** SCIP (Achterberg, 2009), through OR-Tools. */
public final class ScipSolver extends BundledSolver {
  /** Its tolerance is relative to a row's limit; and Ctrl-C belongs to Goalpost. */
  private static final String SETTINGS =
      """
      limits/absgap = 0
      numerics/feastol = 1e-9
      misc/catchctrlc = FALSE
      """;

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.CONTINUOUS, Capability.INTEGERS, Capability.WARM_START, Capability.INTERRUPT);
  }

  @Override
  public int suitability(int columns, int integerColumns, int rows) {
    return 30;
  }

  @Override
  Answer search(Program program, Limits limits, SolverMonitor monitor) {
    String seed = "randomization/randomseedshift = " + Programs.seed(limits) + "\n";
    return MpSolve.run("SCIP", SETTINGS + seed, program, limits, monitor);
  }
}
