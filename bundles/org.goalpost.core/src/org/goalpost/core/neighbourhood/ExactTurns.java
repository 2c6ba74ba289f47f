package org.goalpost.core.neighbourhood;

import java.util.function.BooleanSupplier;
import org.goalpost.core.schedule.ScheduleSearch;
import org.goalpost.core.schedule.TableForm;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/** One search of schedules that goes on from turn to turn, and whose bounds hold. */
final class ExactTurns implements ScheduleTurns {
  /**
   * The seconds that a solver needs for the root of a thousand columns. They grow as the square.
   */
  private static final double SOLVER_ROOT = 3;

  private final Program program;
  private final TableForm form;
  private final Relaxation relaxation;
  private final Best best;
  private final ScheduleSearch search;

  ExactTurns(
      Program program,
      TableForm form,
      Relaxation relaxation,
      Best best,
      long seed,
      BooleanSupplier spent) {
    this.program = program;
    this.form = form;
    this.relaxation = relaxation;
    this.best = best;
    search = new ScheduleSearch(form, peak -> 0, seed, spent, best::report);
  }

  @Override
  public boolean begin() {
    // Without the short rows the relaxation is far quicker, and its bound is often the same.
    if (!search.findsBounds()
        && relaxation.bound(form.longRows()).kind() == Answer.Kind.INFEASIBLE) {
      return false;
    }
    program.start().ifPresent(search::offer);
    take(1);
    return true;
  }

  @Override
  public void take(int turn) {
    if (best.exists()) {
      search.offer(best.point());
    }
    search.raise(best.bound());
    search.improve(turn);
    best.raise(search.bound());
    search.point().ifPresent(best::offer);
  }

  @Override
  public boolean leavesRoomForSolver() {
    double thousands = program.columns().size() / 1000.0;
    return !search.findsBounds() || search.effort() >= SOLVER_ROOT * thousands * thousands;
  }
}
