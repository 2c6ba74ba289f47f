package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.threads.Workers;

/**
 * What is known of each scenario's least cost, as a function of the design. That does not depend on
 * what a method does with the costs, so one pool serves all solves of a front.
 */
final class CutPool {
  private static final long MOST_BYTES = 128L << 20;
  private static final int MOST_ROUNDS = 500;

  /** A batch starts cold and goes on warm. Its size must not depend on the number of threads. */
  private static final int BATCHES = 16;

  private static final int LEAST_BATCH = 8;
  private static final int LARGEST_BATCH = 128;

  /**
   * The best known bounds at one design.
   *
   * @param point the design, and then each scenario's bound
   * @param cuts for each scenario, the cut that gives it
   */
  record Estimate(double[] point, List<Cut> cuts) {}

  private final Split split;
  private final List<double[]> costs;
  private final Backend backend;
  private final int threads;
  private final List<Round> rounds = new ArrayList<>();
  private long bytes;
  private int solved;

  CutPool(Split split, List<double[]> costs, Backend backend, int threads) {
    this.split = split;
    this.costs = costs;
    this.backend = backend;
    this.threads = threads;
  }

  /** Oldest first. */
  List<Round> rounds() {
    return List.copyOf(rounds);
  }

  /** How many rounds were solved in all. */
  int solved() {
    return solved;
  }

  /** The round that has solved a design as a {@link Round#plan}. */
  Optional<Round> plan(double[] design) {
    return rounds.stream()
        .filter(round -> round.plan() && Arrays.equals(round.design(), design))
        .findFirst();
  }

  /** Solves every scenario under a design, and keeps the cuts. Empty if the run ends first. */
  Optional<Round> solve(double[] design, boolean plan) {
    int count = costs.size();
    int size = Math.max(LEAST_BATCH, Math.min(LARGEST_BATCH, (count + BATCHES - 1) / BATCHES));
    List<Integer> starts = IntStream.iterate(0, s -> s < count, s -> s + size).boxed().toList();
    List<Verdict> verdicts =
        Workers.map(
                threads, starts, from -> batch(from, Math.min(count, from + size), design, plan))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (verdicts.size() < count) {
      return Optional.empty();
    }
    var round = new Round(design, plan, verdicts);
    keep(round);
    return Optional.of(round);
  }

  /** Needs a round in which every scenario could be run. */
  Estimate estimate(double[] design) {
    double[] point = Arrays.copyOf(design, design.length + costs.size());
    Arrays.fill(point, design.length, point.length, Double.NEGATIVE_INFINITY);
    Cut[] best = new Cut[costs.size()];
    for (Round round : rounds) {
      for (int s = 0; s < best.length; s++) {
        if (round.verdicts().get(s) instanceof Verdict.Priced priced) {
          double value = priced.cut().at(design);
          if (value > point[design.length + s]) {
            point[design.length + s] = value;
            best[s] = priced.cut();
          }
        }
      }
    }
    return new Estimate(point, List.of(best));
  }

  /** The known reasons why a design cannot be run, the gravest first. */
  List<Cut> objections(double[] design, int most) {
    return rounds.stream()
        .flatMap(round -> round.verdicts().stream())
        .filter(Verdict.Impossible.class::isInstance)
        .map(verdict -> ((Verdict.Impossible) verdict).cut())
        .filter(cut -> cut.at(design) > 1e-12 * (1 + Math.abs(cut.constant())))
        .sorted(Comparator.comparingDouble(cut -> -cut.at(design)))
        .limit(most)
        .toList();
  }

  /** Empty if the run ends first. */
  private List<Verdict> batch(int from, int to, double[] design, boolean plan) {
    Verdict[] verdicts = new Verdict[to - from];
    List<Integer> doubtful = new ArrayList<>();
    try (var solver = new ScenarioSolver(backend)) {
      for (int s = from; s < to && !backend.isSpent(); s++) {
        Optional<Verdict.Priced> priced = solver.price(program(s, design), plan);
        if (priced.isPresent()) {
          verdicts[s - from] = priced.get();
        } else {
          doubtful.add(s);
        }
      }
      // These need other columns, so they come together.
      for (int s : doubtful) {
        solver.refute(program(s, design)).ifPresent(verdict -> verdicts[s - from] = verdict);
      }
    }
    return Arrays.stream(verdicts).allMatch(Objects::nonNull) ? List.of(verdicts) : List.of();
  }

  private ScenarioProgram program(int scenario, double[] design) {
    return new ScenarioProgram(split, scenario, costs.get(scenario), design);
  }

  /** The oldest go first, but never the one that gives every scenario a bound. */
  private void keep(Round round) {
    rounds.add(round);
    solved++;
    bytes += round.bytes();
    while (rounds.size() > 3 && (bytes > MOST_BYTES || rounds.size() > MOST_ROUNDS)) {
      bytes -= rounds.remove(rounds.get(0).isFeasible() ? 1 : 0).bytes();
    }
  }
}
