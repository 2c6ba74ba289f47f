package org.goalpost.solver.ortools;

import java.util.Arrays;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** One instance of HiGHS whose dual simplex method goes on from program to program. */
final class HighsSession implements Session {
  /** Rows plus columns up to which a solve ends sooner than anyone could stop it. */
  private static final int SMALL = 50_000;

  private final HighsModel model;
  private SolverMonitor current = SolverMonitor.NONE;
  private double[] costs;

  HighsSession(Program shape) {
    costs = Programs.costs(shape);
    model = new HighsModel(shape, () -> current.isStopped());
    try {
      model.set("output_flag", false);
      model.set("threads", 1);
      model.set("presolve", "off");
      model.load();
      if (shape.columns().size() + shape.rows().size() > SMALL) {
        model.listen(HighsApi.ON_SIMPLEX_ITERATION);
      }
    } catch (SolverException e) {
      model.close();
      throw e;
    }
  }

  @Override
  public Answer solve(Figures figures, Limits limits, SolverMonitor monitor) {
    current = monitor;
    boolean otherCosts = !Arrays.equals(costs, figures.costs());
    if (otherCosts) {
      costs = figures.costs().clone();
    }
    model.change(figures, otherCosts);
    model.set("time_limit", model.secondsUsed() + limits.seconds());
    return HighsSolver.answer(model, model.run(), false)
        .orElseThrow(() -> new SolverException("HiGHS ran into numerical trouble"));
  }

  @Override
  public void close() {
    model.close();
  }
}
