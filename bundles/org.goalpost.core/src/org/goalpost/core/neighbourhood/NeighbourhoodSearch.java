package org.goalpost.core.neighbourhood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Program;

/**
 * Large neighbourhood search (Shaw, 1998) over any solver: a part of the solution is solved again
 * while the rest stays. A solution is called optimal only when it reaches the bound of the linear
 * relaxation, or when the solver proves it on the whole program, which gets ever longer turns.
 */
final class NeighbourhoodSearch {
  private static final int FEWEST_COLUMNS = 400;

  /** Beyond this many columns, a solver gets no further with the whole than its relaxation. */
  private static final int MOST_COLUMNS = 30_000;

  private static final double PART_SECONDS = 0.6;
  private static final double RELAXATION_SECONDS = 10;
  private static final double LEAST_TURN_SECONDS = 3;
  private static final int PATIENCE = 50;
  private static final double ROUNDING = 1e-7;

  private final Backend solver;
  private final Program program;
  private final Partition partition;
  private final Backend.Progress progress;
  private final Restrictor restrictor;
  private final Neighbourhoods neighbourhoods;
  private final Pace pace = new Pace();
  private double[] best = {};
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  private NeighbourhoodSearch(
      Backend solver, Program program, Partition partition, long seed, Backend.Progress progress) {
    this.solver = solver;
    this.program = program;
    this.partition = partition;
    this.progress = progress;
    restrictor = new Restrictor(program, partition);
    neighbourhoods = new Neighbourhoods(partition, seed);
  }

  /** Solves a program whose first columns have a partition; a small one goes to the solver. */
  static Answer solve(
      Backend solver, Program program, Partition partition, long seed, Backend.Progress progress) {
    boolean suits =
        partition.size() <= program.columns().size()
            && program.columns().stream().filter(c -> c.integer() && c.lower() < c.upper()).count()
                >= FEWEST_COLUMNS;
    return suits
        ? new NeighbourhoodSearch(solver, program, partition, seed, progress).search()
        : solver.solve(program, progress);
  }

  private Answer search() {
    if (program.columns().size() <= MOST_COLUMNS && !relax()) {
      return Answer.none(Answer.Kind.INFEASIBLE);
    }
    program.start().ifPresent(this::complete);
    if (best.length == 0 && restrictor.isSeparable()) {
      construct();
    }
    if (best.length == 0) {
      Answer first = solver.solve(program, progress, Backend.Effort.FIRST_SOLUTION);
      if (first.kind() != Answer.Kind.FEASIBLE) {
        return first;
      }
      take(first);
    }
    for (int patience = PATIENCE; !isProved() && !solver.isSpent(); patience *= 2) {
      improve(patience);
      if (!isProved() && program.columns().size() <= MOST_COLUMNS) {
        var turn =
            Backend.Effort.within(pace.elapsed() / 2 + pace.effort(LEAST_TURN_SECONDS).seconds());
        Answer whole = solver.solve(program.startingAt(best), this::report, turn);
        if (whole.kind() == Answer.Kind.OPTIMAL || whole.kind() == Answer.Kind.UNBOUNDED) {
          return whole;
        }
        take(whole);
      }
    }
    return isProved() ? Answer.optimal(best) : Answer.feasible(best, bound);
  }

  /** Finds the bound of the linear relaxation, and returns false if even that is infeasible. */
  private boolean relax() {
    if (!solver.capabilities().contains(Capability.CONTINUOUS)) {
      return true;
    }
    List<Program.Column> real =
        program.columns().stream()
            .map(c -> new Program.Column(c.lower(), c.upper(), false))
            .toList();
    Answer relaxed =
        solver.solve(
            new Program(real, program.rows(), program.objective()),
            Backend.Progress.NONE,
            pace.effort(RELAXATION_SECONDS));
    if (relaxed.kind() == Answer.Kind.OPTIMAL) {
      bound = program.objective().value(relaxed.values());
      neighbourhoods.guideBy(relaxed.values());
    }
    return relaxed.kind() != Answer.Kind.INFEASIBLE;
  }

  /** Takes a start as the first solution, if the columns without a place can be made to fit. */
  private void complete(double[] start) {
    double[] point = Arrays.copyOf(start, program.columns().size());
    BitSet rest = new BitSet();
    IntStream.range(0, point.length).filter(j -> !partition.places(j)).forEach(rest::set);
    Optional<double[]> completed =
        rest.isEmpty() ? Optional.of(point) : solved(point, restrictor.around(point, rest));
    List<Integer> all = IntStream.range(0, point.length).boxed().toList();
    completed.filter(p -> restrictor.holds(p, all)).ifPresent(this::offer);
  }

  private Optional<double[]> solved(double[] point, Restrictor.Part part) {
    Answer answer = solver.solve(part.program(), Backend.Progress.NONE);
    return answer.hasValues() ? Optional.of(part.merged(point, answer.values())) : Optional.empty();
  }

  /** Gives each block in turn values that keep its own rows: the best, if those come quickly. */
  private void construct() {
    double[] point = new double[program.columns().size()];
    for (int block = 0; block < partition.blocks(); block++) {
      BitSet one = new BitSet();
      one.set(block);
      Restrictor.Part part =
          restrictor.around(point, neighbourhoods.columns(one, 0, partition.steps()));
      Program own = new Program(part.program().columns(), part.program().rows(), Linear.ZERO);
      Answer answer =
          program.columns().size() <= MOST_COLUMNS
              ? solver.solve(part.program(), Backend.Progress.NONE, pace.effort(PART_SECONDS / 2))
              : Answer.none(Answer.Kind.STOPPED);
      if (answer.kind() == Answer.Kind.STOPPED) {
        answer = solver.solve(own, Backend.Progress.NONE);
      }
      if (!answer.hasValues()) {
        return;
      }
      point = part.merged(point, answer.values());
    }
    complete(point);
  }

  private void improve(int patience) {
    int failures = 0;
    while (failures < patience && !isProved() && !solver.isSpent()) {
      Neighbourhoods.Shape shape = neighbourhoods.draw();
      Restrictor.Part part = restrictor.around(best, neighbourhoods.columns(shape, best));
      double before = value;
      Backend.Effort effort = pace.effort(PART_SECONDS);
      long start = System.nanoTime();
      Answer answer =
          part.columns().isEmpty()
              ? Answer.optimal(new double[0])
              : solver.solve(part.program(), Backend.Progress.NONE, effort);
      if (answer.hasValues()) {
        double[] point = part.merged(best, answer.values());
        if (restrictor.holds(point, part.columns())) {
          offer(point);
        }
      }
      boolean gained = value < before - slack();
      double seconds = (System.nanoTime() - start) / 1e9;
      boolean quick = answer.kind() == Answer.Kind.OPTIMAL && seconds < effort.seconds() / 2;
      neighbourhoods.learn(shape, quick, gained, seconds);
      failures = gained ? 0 : failures + 1;
    }
  }

  private void take(Answer answer) {
    if (answer.hasValues()) {
      bound = Math.max(bound, answer.bound());
      offer(answer.values());
    }
  }

  /** An equally good point is taken too, since it gives the next parts other neighbours. */
  private void offer(double[] point) {
    double offered = program.objective().value(point);
    if (offered <= value + 1e-3 * ROUNDING) {
      best = point;
      value = offered;
      progress.report(value, bound);
    }
  }

  private void report(double solversValue, double solversBound) {
    progress.report(Math.min(value, solversValue), Math.max(bound, solversBound));
  }

  private boolean isProved() {
    return value <= bound + slack();
  }

  private double slack() {
    return ROUNDING + 1e-12 * Math.abs(value);
  }
}
