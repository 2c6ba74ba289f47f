package org.goalpost.core.threshold;

import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.LayeredBackend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** A solver with a search over convex stand-ins for counts above it. */
public record ThresholdBackend(Backend solver, Thresholded counts) implements LayeredBackend {

  @Override
  public Answer solve(Program program, Progress progress) {
    Ramps ramps = new Ramps(program, counts.thresholds());
    return ramps.size() == 0
        ? solver.solve(program, progress)
        : new ThresholdSearch(solver, program, ramps, progress).solve(counts.searchSeconds());
  }

  @Override
  public boolean leavesGaps() {
    return true;
  }
}
