package org.goalpost.core.run;

import java.util.Objects;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A solver's session. A program on which it fails is solved afresh, as any other program is. */
final class WarmSeries implements Backend.Series {
  private final Extension<Solver> solver;
  private final Program shape;
  private final Budget budget;
  private final Runnable onUse;
  private final Backend afresh;
  private @Nullable Session session;

  WarmSeries(
      Extension<Solver> solver, Program shape, Budget budget, Runnable onUse, Backend afresh) {
    this.solver = solver;
    this.shape = shape;
    this.budget = budget;
    this.onUse = onUse;
    this.afresh = afresh;
  }

  @Override
  public Answer solve(Figures figures) {
    onUse.run();
    if (budget.isSpent()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    Limits left = budget.left();
    Limits limits = left.withSeconds(Math.max(left.seconds(), 1e-3));
    try {
      return solver.call(
          s ->
              Objects.requireNonNull(
                  opened(s).solve(figures, limits, budget::isStopAsked), "no answer"));
    } catch (PluginException failed) {
      close();
      return afresh.solve(figures.in(shape), Backend.Progress.NONE);
    }
  }

  private Session opened(Solver instance) {
    if (session == null) {
      session = instance.open(shape);
    }
    return session;
  }

  @Override
  public void close() {
    Session open = session;
    session = null;
    if (open != null) {
      solver.call(
          s -> {
            open.close();
            return open;
          });
    }
  }
}
