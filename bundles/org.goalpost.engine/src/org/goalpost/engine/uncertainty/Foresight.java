package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.threads.Workers;
import org.goalpost.language.source.TwoStage;

/** The first objective's value if each scenario, known beforehand, had a design of its own. */
final class Foresight {
  private final StochasticModel model;
  private final IntConsumer progress;
  private final AtomicInteger done = new AtomicInteger();

  Foresight(StochasticModel model, IntConsumer progress) {
    this.model = model;
    this.progress = progress;
  }

  /**
   * Whether each scenario's best is also best for the whole. That holds for means, and for cvars of
   * one loss with or without its mean, but not where a cvar is weighed against something else.
   */
  static boolean splits(TwoStage made) {
    Average loss = loss(made);
    return made.separable()
        && (loss.tails().isEmpty() || onlyLoss(loss, made.problem()).isPresent());
  }

  /** Empty if a scenario was not solved. */
  Optional<Figure> in(List<Batch> batches) {
    List<Reading> readings = new ArrayList<>();
    for (Batch batch : batches) {
      Optional<Reading> reading = in(batch);
      if (reading.isEmpty()) {
        return Optional.empty();
      }
      readings.add(reading.get());
    }
    return Optional.of(new Figure(readings, batches.stream().mapToDouble(Batch::size).toArray()));
  }

  private Optional<Reading> in(Batch batch) {
    TwoStage made = model.compile(batch.outlook());
    Aim aim = Aim.of(made).get(0);
    Average loss = loss(made);
    Optional<String> only = onlyLoss(loss, made.problem());
    double[] best =
        Workers.map(model.threads(), batch.numbers(), n -> alone(batch.only(List.of(n)), only))
            .stream()
            .mapToDouble(value -> value)
            .toArray();
    if (Arrays.stream(best).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    double mean =
        IntStream.range(0, best.length)
            .mapToDouble(s -> made.problem().stages().probability(s) * best[s])
            .sum();
    if (only.isEmpty()) {
      return Optional.of(Reading.of(aim.sign() * mean));
    }
    Uncertain outcomes = loss.tails().get(0).loss();
    double share = loss.shareOf(outcomes).orElseThrow();
    double constant =
        ((Linear) loss.rest()).offset()
            - (share == 0 ? 0 : share * ((Linear) outcomes.mean()).offset());
    return Optional.of(
        new Reading(
            aim.sign() * (constant + share * mean),
            Average.of(aim.expression()).tails().stream()
                .map(tail -> Average.reading(tail, best))
                .toList()));
  }

  /** The least of a loss, or else of the objective; not a number if that is not proved. */
  private double alone(Batch one, Optional<String> loss) {
    if (model.isSpent()) {
      return Double.NaN;
    }
    Problem problem = model.compile(one.outlook()).problem();
    Expression aim =
        loss.map(text -> Objects.requireNonNull(problem.stages().losses().get(text)).mean())
            .orElseGet(() -> problem.objectives().get(0).loss());
    Outcome outcome = model.minimize(problem, List.of(aim), Optional.empty());
    progress.accept(done.incrementAndGet());
    return outcome.isOptimal() ? outcome.value() : Double.NaN;
  }

  private static Average loss(TwoStage made) {
    return Average.of(made.problem().objectives().get(0).loss());
  }

  /** The text of the one loss that an objective with a cvar grows with. */
  private static Optional<String> onlyLoss(Average objective, Problem problem) {
    List<Uncertain> losses = objective.tails().stream().map(Average.Tail::loss).distinct().toList();
    if (losses.size() != 1 || objective.shareOf(losses.get(0)).orElse(-1) < 0) {
      return Optional.empty();
    }
    return problem.stages().losses().entrySet().stream()
        .filter(entry -> entry.getValue().equals(losses.get(0)))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
