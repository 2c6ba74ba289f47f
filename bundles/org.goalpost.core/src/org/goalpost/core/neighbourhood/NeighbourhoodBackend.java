package org.goalpost.core.neighbourhood;

import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.LayeredBackend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** A solver with a search of large neighbourhoods above it. */
public record NeighbourhoodBackend(Backend solver, Partition partition, long seed)
    implements LayeredBackend {

  @Override
  public Answer solve(Program program, Progress progress) {
    return NeighbourhoodSearch.solve(solver, program, partition, seed, progress);
  }
}
