package org.goalpost.solver.glpk.binding;

import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.SolverMonitor;
import org.jspecify.annotations.Nullable;

/** One problem in GLPK, whose simplex method goes on from program to program. */
final class GlpkSession implements Session {
  private final Environment environment = new Environment();
  private final Program shape;
  private @Nullable GlpkProblem problem;

  GlpkSession(Program shape) {
    this.shape = shape;
  }

  @Override
  public Answer solve(Figures figures, Limits limits, SolverMonitor monitor) {
    return environment.run(
        () -> Simplex.solve(with(figures), new Deadline(limits.seconds(), monitor)));
  }

  private GlpkProblem with(Figures figures) {
    if (problem == null) {
      problem = new GlpkProblem(shape);
    }
    problem.change(figures);
    return problem;
  }

  @Override
  public void close() {
    environment.close();
  }
}
