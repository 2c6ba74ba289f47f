package org.goalpost.solver.ortools;

import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** SCIP (Achterberg, 2009), called through its C interface. */
public final class ScipSolver extends BundledSolver {
  /** The tolerance is relative to a row's limit, so the usual one accepts 1000001 for 1000000. */
  private static final double STRICT = 1e-9;

  private static final double USUAL = 1e-6;

  /** Making an instance takes longer than a small solve, so each is used again. */
  private static final Queue<ScipInstance> IDLE = new ConcurrentLinkedQueue<>();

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
    NativeLibraries.loadScip();
    long began = System.nanoTime();
    try {
      return attempt(program, limits, monitor, STRICT);
    } catch (SolverException numericalTrouble) {
      return attempt(program, Programs.remaining(limits, began), monitor, USUAL);
    }
  }

  private static Answer attempt(
      Program program, Limits limits, SolverMonitor monitor, double tolerance) {
    ScipInstance scip = Objects.requireNonNullElseGet(IDLE.poll(), ScipInstance::new);
    try {
      Answer answer = scip.solve(program, limits, monitor, tolerance);
      IDLE.add(scip);
      return answer;
    } catch (RuntimeException e) {
      scip.free();
      throw e;
    }
  }
}
