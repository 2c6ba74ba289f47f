package org.example.ojalgo;

import org.goalpost.core.solver.Solver;
import org.goalpost.solver.contract.SolverContract;

class OjAlgoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OjAlgoSolver();
  }
}
