package org.goalpost.core.neighbourhood;

import java.util.Set;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/** A solver with a search of large neighbourhoods above it. */
public record NeighbourhoodBackend(Backend solver, Partition partition, long seed)
    implements Backend {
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
    return NeighbourhoodSearch.solve(solver, program, partition, seed, progress);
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
  public Backend withDuals() {
    return solver.withDuals();
  }
}
