package org.goalpost.core.neighbourhood;

import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.LayeredBackend;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** A solver with searches of a table's schedules and of large neighbourhoods above it. */
public record NeighbourhoodBackend(Backend solver, Partitioned table, long seed)
    implements LayeredBackend {
  /** A program with fewer whole columns goes straight to the solver. */
  private static final int FEWEST_COLUMNS = 400;

  @Override
  public Answer solve(Program program, Progress progress) {
    Partition partition = table.partition();
    boolean suits =
        partition.size() <= program.columns().size()
            && program.columns().stream().filter(c -> c.integer() && c.lower() < c.upper()).count()
                >= FEWEST_COLUMNS;
    return suits
        ? new TableSearch(solver, program, partition, seed, progress).search(table.choices())
        : solver.solve(program, progress);
  }
}
