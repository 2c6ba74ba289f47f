package org.goalpost.core.threshold.hinge;

import java.util.Arrays;
import java.util.Optional;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** Hands each program whole to a solver: slow, but it takes integer columns and many of them. */
public final class PlainSolver implements HingeSolver {
  private final HingeProgram program;
  private final Backend solver;
  private final double[] products;
  private double[] point;

  /** For any program. */
  public PlainSolver(HingeProgram program, Backend solver) {
    this.program = program;
    this.solver = solver;
    products = new double[program.rows()];
    point = new double[program.columns()];
  }

  @Override
  public Answer.Kind solve() {
    Answer answer =
        solver.solve(Expansion.of(program, row -> Expansion.Use.WHOLE), Backend.Progress.NONE);
    if (answer.hasValues()) {
      moveTo(Arrays.copyOf(answer.values(), point.length));
    }
    return answer.kind();
  }

  @Override
  public Answer.Kind solveExactly() {
    return solve();
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  @Override
  public double excess(int row) {
    return products[row] - program.limit[row];
  }

  @Override
  public void moveTo(double[] other) {
    point = other.clone();
    program.multiply(point, products);
  }

  @Override
  public Optional<Program> certificate() {
    return Optional.empty();
  }

  /** A solver's work cannot be counted. */
  @Override
  public double work() {
    return 0;
  }
}
