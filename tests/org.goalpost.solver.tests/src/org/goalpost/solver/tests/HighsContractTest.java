package org.goalpost.solver.tests;

import org.goalpost.core.registry.Extensions;
import org.goalpost.core.solver.Solver;
import org.goalpost.solver.contract.SolverContract;

class HighsContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Extensions.solvers().named("highs").get();
  }
}
