package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.goalpost.core.optimizer.Backend;

/**
 * Searches a program whose cells form a table, without a solver: by column generation and diving
 * where prices can tie the blocks together, and by annealing. Each way gets work by its success.
 */
public final class ScheduleSearch {
  /** The work for each cell that may pass without a gain in a first turn. */
  private static final long PATIENCE = 4_000_000;

  /** The work for each cell of one annealing. */
  private static final long ANNEALING = 200_000;

  /** The last temperature, as a share of the least effect that a change can have. */
  private static final double COLD = 0.2;

  /** One way to search, with its share of the work. A step that gains counts for less. */
  private static final class Way {
    private final Runnable step;
    private final double share;
    private double debt;

    Way(Runnable step, double share) {
      this.step = step;
      this.share = share;
    }
  }

  private final TableForm form;
  private final Timetable table;
  private final Tallies tallies;
  private final SplittableRandom random;
  private final Work work;
  private final Schedule schedule;
  private final Incumbent incumbent;
  private final Annealing annealing;
  private final Generation generation;
  private final Window whole;
  private final long cells;
  private final List<Way> ways = new ArrayList<>();

  /** The levels are those at which the form's peaks are aimed, by column. */
  public ScheduleSearch(
      TableForm form,
      IntToDoubleFunction levels,
      long seed,
      BooleanSupplier spent,
      Backend.Progress progress) {
    this.form = form;
    table = new Timetable(form, levels);
    work = new Work(spent);
    tallies = table.tallies;
    random = new SplittableRandom(seed);
    schedule = new Schedule(table, random);
    incumbent = new Incumbent(table.floor(), progress);
    annealing = new Annealing(schedule, random, work);
    generation = new Generation(schedule, random, work);
    whole = new Window(0, table.cells.steps);
    cells = (long) table.cells.blocks * table.cells.steps;
  }

  /** Whether the blocks are tied only by prices, so that its own bound is about the best known. */
  public boolean findsBounds() {
    return !tallies.hasFeeds && !tallies.hasHardTies();
  }

  /** The work so far, in seconds of a typical processor, but the same on every run. */
  public double effort() {
    return (double) work.done() / Work.SECOND;
  }

  /** Goes on from a point's cells, even if they break some long rows. */
  public void offer(double[] point) {
    form.choices(point).ifPresent(schedule::setAll);
    incumbent.offer(schedule);
  }

  /** Takes a value at which to end, such as a bound that was proved elsewhere. */
  public void raise(double bound) {
    incumbent.raise(form.roundedUp(bound));
  }

  /** No point has a lower value, if the form is exact. */
  public double bound() {
    return incumbent.bound();
  }

  /** The best point so far that keeps every row. */
  public Optional<double[]> point() {
    return incumbent.exists() ? form.point(incumbent.choices()) : Optional.empty();
  }

  /** Searches until the optimum is proved, the run ends, or a turn of this length gains nothing. */
  public void improve(double turn) {
    long gained = work.done();
    if (ways.isEmpty()) {
      begin();
    }
    while (work.done() - gained < PATIENCE * cells * turn && isOpen()) {
      Way way = Collections.min(ways, Comparator.comparingDouble(w -> w.debt));
      long before = work.done();
      double value = incumbent.value();
      if (incumbent.exists()) {
        schedule.setAll(incumbent.choices());
      }
      way.step.run();
      work.add(100 * cells);
      boolean gain = incumbent.value() < value;
      way.debt += (work.done() - before) / way.share * (gain ? 0.4 : 1);
      gained = gain ? work.done() : gained;
    }
  }

  private void begin() {
    boolean priced = !tallies.hasFeeds && isOpen();
    if (priced && !incumbent.exists()) {
      priced = generation.construct();
      incumbent.offer(schedule);
    }
    Way anneal = new Way(this::anneal, findsBounds() ? 0.3 : 2);
    if (priced) {
      ways.add(new Way(this::diveAll, 1));
      ways.add(new Way(this::divePart, 1));
    }
    ways.add(findsBounds() ? ways.size() : 0, anneal);
  }

  private void anneal() {
    double cold = COLD * tallies.smallestEffect;
    double range = tallies.largestEffect / tallies.smallestEffect;
    double hot = cold * Math.pow(range, Math.sqrt(random.nextDouble()));
    annealing.run(whole, ANNEALING * cells, hot, cold, incumbent);
  }

  private void diveAll() {
    raise(generation.diveAll());
    polish(whole, ANNEALING / 4);
  }

  private void divePart() {
    polish(generation.divePart(), ANNEALING / 40);
  }

  /** A dive leaves small faults, above all in the blocks that were fixed last. */
  private void polish(Window window, long workForEachCell) {
    incumbent.offer(schedule);
    double cold = COLD * tallies.smallestEffect;
    double hot = Math.min(5 * cold, COLD * tallies.largestEffect);
    long effort = workForEachCell * table.cells.blocks * window.length();
    annealing.run(window, effort, hot, cold, incumbent);
  }

  private boolean isOpen() {
    return !incumbent.isProved() && !work.isSpent();
  }
}
