package org.goalpost.core.threshold;

import java.util.Set;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/** A solver with a search over convex stand-ins for counts above it. */
public record ThresholdBackend(Backend solver, Thresholded counts) implements Backend {
  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Set<Capability> capabilities() {
    return solver.capabilities();
  }

  @Override
  public Answer solve(Program program, Progress progress) {
    Ramps ramps = new Ramps(program, counts.thresholds());
    return ramps.size() == 0
        ? solver.solve(program, progress)
        : new ThresholdSearch(solver, program, ramps, progress).solve(counts.searchSeconds());
  }

  @Override
  public Answer solve(Program program, Progress progress, Effort effort) {
    return solver.solve(program, progress, effort);
  }

  @Override
  public boolean isSpent() {
    return solver.isSpent();
  }

  @Override
  public boolean leavesGaps() {
    return true;
  }

  @Override
  public Backend withDuals() {
    return solver.withDuals();
  }
}
