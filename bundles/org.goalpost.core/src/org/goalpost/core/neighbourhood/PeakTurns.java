package org.goalpost.core.neighbourhood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.schedule.ScheduleSearch;
import org.goalpost.core.schedule.TableForm;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * Searches schedules under a maximum, such as the largest penalty. Hardly any move changes that, so
 * each attempt aims at a level, and lowers all that exceeds it. The proof is a relaxation that
 * cannot get below the best point's level, once each row is rounded to the values that it can take.
 */
final class PeakTurns implements ScheduleTurns {
  /** How far the attempts aim, as shares of the way from the best point to the relaxation. */
  private static final double[] AIMS = {0, 1, 0.5, 0.2, 1e-3};

  private static final double SHORT_TURN = 0.1;
  private static final int MOST_PROBED = 4;

  private final Program program;
  private final TableForm form;
  private final Relaxation relaxation;
  private final Best best;
  private final BooleanSupplier spent;

  /** By peak: the lowest level that the relaxation is known to get below. */
  private final Map<Integer, Double> passed = new HashMap<>();

  private long seed;
  private double[] relaxed = {};
  private int aim;

  PeakTurns(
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
    this.seed = seed;
    this.spent = spent;
  }

  @Override
  public boolean begin() {
    program.start().flatMap(form::completed).ifPresent(best::offer);
    if (relax() == Answer.Kind.INFEASIBLE) {
      return false;
    }
    probe();
    take(1);
    return true;
  }

  @Override
  public void take(int turn) {
    for (int failures = 0; failures < AIMS.length && isOpen(); failures++) {
      var search = new ScheduleSearch(form, this::level, seed++, spent, Backend.Progress.NONE);
      (best.exists() ? Optional.of(best.point()) : program.start()).ifPresent(search::offer);
      // Any point at all is wanted first, so that even a short run has one.
      search.raise(best.exists() ? best.bound() : Double.POSITIVE_INFINITY);
      search.improve(best.exists() ? SHORT_TURN * turn : turn);
      if (search.point().map(best::offer).orElse(false)) {
        failures = -1;
      } else if (!best.exists()) {
        return;
      } else {
        aim = (aim + 1) % AIMS.length;
      }
      probe();
    }
  }

  @Override
  public boolean leavesRoomForSolver() {
    return true;
  }

  private double level(int peak) {
    if (!best.exists()) {
      return Double.POSITIVE_INFINITY;
    }
    double low = relaxed.length > 0 ? relaxed[peak] : relaxation.lower(peak);
    double top = best.point()[peak];
    return top - AIMS[aim] * (Double.isFinite(low) ? Math.max(0, top - low) : 1 + Math.abs(top));
  }

  /** Lifts each peak to its level in the best point, if no point can have it lower. */
  private void probe() {
    List<Integer> peaks = form.peaks();
    for (int peak : best.exists() && peaks.size() <= MOST_PROBED ? peaks : List.<Integer>of()) {
      double level = form.rested(best.point())[peak];
      if (isOpen()
          && level > relaxation.lower(peak)
          && level < passed.getOrDefault(peak, Double.POSITIVE_INFINITY)) {
        List<Program.Row> rows = new ArrayList<>(form.longRows());
        rows.addAll(form.below(peak, level));
        if (relaxation.refutes(rows)) {
          relaxation.lift(peak, level);
          relax();
        } else {
          passed.put(peak, level);
        }
      }
    }
  }

  private Answer.Kind relax() {
    Answer answer = relaxation.bound(form.longRows());
    relaxed = answer.values();
    best.raise(form.roundedUp(best.bound()));
    return answer.kind();
  }

  private boolean isOpen() {
    return !best.isProved() && !spent.getAsBoolean();
  }
}
