package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Solves scenarios one after the other on one thread. Each goes on from the basis of the one
 * before, as long as their rows have the same terms.
 */
final class ScenarioSolver implements AutoCloseable {
  private static final double DUST = 1e-11;

  private final Backend backend;
  private List<Linear> rows = List.of();
  private int columns;
  private Backend.@Nullable Series series;

  ScenarioSolver(Backend backend) {
    this.backend = backend;
  }

  /** The scenario's least cost; empty if it has none, or the run is over. */
  Optional<Verdict.Priced> price(ScenarioProgram program, boolean withColumns) {
    Figures figures = program.figures();
    Answer answer = solve(program.rows(), figures, row -> program.rows().get(row));
    if (answer.kind() != Answer.Kind.OPTIMAL) {
      return Optional.empty();
    }
    double[] values = answer.values();
    double cost = cost(figures, values);
    Cut cut = cut(program, figures.costs(), answer, cost);
    return Optional.of(
        new Verdict.Priced(cost, cut, withColumns ? cleaned(figures, values) : Linear.ZERO));
  }

  /**
   * Why a scenario has no least cost, from the least sum by which its rows must be missed. Empty if
   * the run is over.
   *
   * @throws Obstacle if it can be run after all
   */
  Optional<Verdict.Impossible> refute(ScenarioProgram program) {
    Figures own = program.figures();
    int size = own.costs().length;
    int all = size + 2 * program.rows().size();
    var figures =
        new Figures(
            new double[all],
            Arrays.copyOf(own.lower(), all),
            Arrays.copyOf(own.upper(), all),
            own.rowLower(),
            own.rowUpper());
    Arrays.fill(figures.costs(), size, all, 1);
    Arrays.fill(figures.upper(), size, all, Double.POSITIVE_INFINITY);
    IntFunction<Linear> elastic =
        i ->
            new Linear.Builder()
                .add(program.rows().get(i), 1)
                .add(size + 2 * i, 1)
                .add(size + 2 * i + 1, -1)
                .build();
    Answer answer = solve(program.rows(), figures, elastic);
    if (answer.kind() != Answer.Kind.OPTIMAL && backend.isSpent()) {
      return Optional.empty();
    }
    double miss = answer.kind() == Answer.Kind.OPTIMAL ? cost(figures, answer.values()) : 0;
    if (miss <= DUST) {
      throw new Obstacle(
          "the cost of a scenario falls without limit, or "
              + backend.name()
              + " could not find it");
    }
    return Optional.of(new Verdict.Impossible(cut(program, new double[size], answer, miss)));
  }

  @Override
  public void close() {
    Backend.Series open = series;
    series = null;
    if (open != null) {
      open.close();
    }
  }

  private Answer solve(List<Linear> kind, Figures figures, IntFunction<Linear> terms) {
    if (series == null || columns != figures.costs().length || !rows.equals(kind)) {
      close();
      rows = kind;
      columns = figures.costs().length;
      List<Program.Row> bare =
          IntStream.range(0, kind.size())
              .mapToObj(i -> new Program.Row(terms.apply(i), 0, 0))
              .toList();
      series = backend.open(figures.in(new Program(List.of(), bare, Linear.ZERO)));
    }
    Answer answer = series.solve(figures);
    if (answer.kind() == Answer.Kind.OPTIMAL && answer.duals().length != kind.size()) {
      throw new SolverException(backend.name() + " did not give one dual for each row");
    }
    return answer;
  }

  /** True duals prove the cost that they came with, so false ones cannot cut off an optimum. */
  private Cut cut(ScenarioProgram program, double[] costs, Answer answer, double cost) {
    return program
        .cut(costs, answer.duals(), cost)
        .orElseThrow(
            () -> new SolverException(backend.name() + " gave duals that do not prove its answer"));
  }

  private double cost(Figures figures, double[] values) {
    if (values.length != figures.costs().length) {
      throw new SolverException(backend.name() + " did not give one number for each variable");
    }
    double cost = 0;
    for (int j = 0; j < values.length; j++) {
      cost += figures.costs()[j] * values[j];
    }
    return cost;
  }

  private static Linear cleaned(Figures figures, double[] values) {
    double dust = DUST * Math.min(1, Arrays.stream(values).map(Math::abs).max().orElse(0));
    Linear.Builder kept = new Linear.Builder();
    for (int j = 0; j < values.length; j++) {
      double value = Math.abs(values[j]) < dust ? 0 : values[j];
      value = Math.max(figures.lower()[j], Math.min(figures.upper()[j], value));
      if (value != 0) {
        kept.add(j, value);
      }
    }
    return kept.build();
  }
}
