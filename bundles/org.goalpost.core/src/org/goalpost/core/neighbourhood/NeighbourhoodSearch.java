package org.goalpost.core.neighbourhood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * Large neighbourhood search (Shaw, 1998) over any solver: a part of the solution is solved again
 * while the rest stays.
 */
final class NeighbourhoodSearch {
  private static final Backend.Effort PART = Backend.Effort.ofNodes(50);

  /** A block with more columns than this only gets values that keep its rows, not the best. */
  private static final int LARGE_BLOCK = 600;

  private final Backend solver;
  private final Program program;
  private final Partition partition;
  private final Restrictor restrictor;
  private final Neighbourhoods neighbourhoods;
  private final Best best;

  NeighbourhoodSearch(Backend solver, Program program, Partition partition, long seed, Best best) {
    this.solver = solver;
    this.program = program;
    this.partition = partition;
    this.best = best;
    restrictor = new Restrictor(program, partition);
    neighbourhoods = new Neighbourhoods(partition, seed);
  }

  void guideBy(double[] relaxed) {
    neighbourhoods.guideBy(relaxed);
  }

  /** Offers a start, if the columns without a place can be made to fit. */
  void complete(double[] start) {
    double[] point = Arrays.copyOf(start, program.columns().size());
    BitSet rest = new BitSet();
    IntStream.range(0, point.length).filter(j -> !partition.places(j)).forEach(rest::set);
    Optional<double[]> completed =
        rest.isEmpty() ? Optional.of(point) : solved(point, restrictor.around(point, rest));
    List<Integer> all = IntStream.range(0, point.length).boxed().toList();
    completed.filter(p -> restrictor.holds(p, all)).ifPresent(best::offer);
  }

  /** Gives each block in turn values that keep its own rows, if no other row can then fail. */
  void construct() {
    if (!restrictor.isSeparable()) {
      return;
    }
    double[] point = new double[program.columns().size()];
    for (int block = 0; block < partition.blocks(); block++) {
      BitSet one = new BitSet();
      one.set(block);
      BitSet columns = neighbourhoods.columns(one, 0, partition.steps());
      Restrictor.Part part = restrictor.around(point, columns);
      Program own = new Program(part.program().columns(), part.program().rows(), Linear.ZERO);
      Answer answer =
          columns.cardinality() <= LARGE_BLOCK
              ? solver.solve(part.program(), Backend.Progress.NONE, PART)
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

  /** Solves parts until so many in a row have gained nothing. */
  void improve(int patience) {
    int failures = 0;
    while (failures < patience && !best.isProved() && !solver.isSpent()) {
      Neighbourhoods.Shape shape = neighbourhoods.draw();
      double[] present = best.point();
      Restrictor.Part part = restrictor.around(present, neighbourhoods.columns(shape, present));
      Answer answer =
          part.columns().isEmpty()
              ? Answer.optimal(new double[0])
              : solver.solve(part.program(), Backend.Progress.NONE, PART);
      boolean gained = false;
      if (answer.hasValues()) {
        double[] point = part.merged(present, answer.values());
        gained = restrictor.holds(point, part.columns()) && best.offer(point);
      }
      neighbourhoods.learn(shape, answer.kind() == Answer.Kind.OPTIMAL, gained);
      failures = gained ? 0 : failures + 1;
    }
  }

  private Optional<double[]> solved(double[] point, Restrictor.Part part) {
    Answer answer = solver.solve(part.program(), Backend.Progress.NONE);
    return answer.hasValues() ? Optional.of(part.merged(point, answer.values())) : Optional.empty();
  }
}
