package org.goalpost.method.goal;

import java.util.List;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;

/** Chebyshev goal programming: minimises the largest penalty. */
public final class ChebyshevMethod extends GoalMethod {
  @Override
  public List<Option<?>> options() {
    return List.of(Normalization.OPTION, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    Penalties penalties = Penalties.pooled(run);
    Level largest = Level.ofPenalty("the largest penalty", penalties.largest());
    return GoalProgram.minimax(run, largest, penalties).solve(run);
  }
}
