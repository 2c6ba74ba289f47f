package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.decomposition.Designs;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.threads.Workers;
import org.goalpost.language.source.TwoStage;

/** Keeps a design as it is, and runs it as well as it can be run in some scenarios. */
final class Tryout {
  /**
   * What happened in one batch.
   *
   * @param failing the scenarios in which the design cannot keep the rules
   * @param readings one for each aim, over the other scenarios; none if those are too few
   * @param keepsPooled whether it keeps the rules on all scenarios together, as on a mean
   */
  private record Part(
      int size, List<Integer> failing, List<Reading> readings, boolean keepsPooled) {}

  /**
   * What happened in the batches that were finished.
   *
   * @param figures one for each aim; none if too few scenarios are left
   * @param breaking the batches in which it cannot keep a rule on all scenarios together
   */
  record Score(
      int batches, int scenarios, List<Integer> failing, int breaking, List<Figure> figures) {
    boolean keepsRules() {
      return failing.isEmpty() && breaking == 0;
    }
  }

  private final StochasticModel model;
  private final double[] design;
  private final OptionalInt objective;
  private final Map<Integer, double[]> thresholds;

  /**
   * A way to run a design.
   *
   * @param objective the one that it is run for; without it, for the goals by priority and then for
   *     the objectives in turn
   * @param known an earlier score, whose thresholds let each scenario be run by itself
   */
  Tryout(StochasticModel model, double[] design, OptionalInt objective, List<Figure> known) {
    this.model = model;
    this.design = design.clone();
    this.objective = objective;
    thresholds = new HashMap<>();
    IntStream.range(0, known.size()).forEach(k -> thresholds.put(k, known.get(k).thresholds()));
  }

  /** Uses the batches up to the first that was not finished. */
  Score in(List<Batch> batches, IntConsumer progress) {
    var done = new AtomicInteger();
    List<Part> parts =
        Workers.map(
                model.threads(),
                batches,
                batch -> {
                  Optional<Part> part = model.isSpent() ? Optional.empty() : in(batch);
                  progress.accept(done.addAndGet(batch.size()));
                  return part;
                })
            .stream()
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .toList();
    List<Part> read = parts.stream().filter(part -> !part.readings().isEmpty()).toList();
    double[] sizes = read.stream().mapToDouble(p -> p.size() - p.failing().size()).toArray();
    int aims = read.size() < Math.min(2, batches.size()) ? 0 : read.get(0).readings().size();
    return new Score(
        parts.size(),
        parts.stream().mapToInt(Part::size).sum(),
        parts.stream().flatMap(part -> part.failing().stream()).toList(),
        (int) parts.stream().filter(part -> !part.keepsPooled()).count(),
        IntStream.range(0, aims)
            .mapToObj(k -> new Figure(read.stream().map(p -> p.readings().get(k)).toList(), sizes))
            .toList());
  }

  /** The design's best point in a problem. */
  static Outcome run(
      StochasticModel model, Problem problem, double[] design, List<Expression> levels) {
    Problem fixed = Designs.fixed(problem, design);
    if (design.length < problem.variables().size()) {
      return model.minimize(fixed, levels, Optional.empty());
    }
    double value = levels.get(0).value(design);
    return new Tolerance(fixed.variables()).fault(fixed.rules(), design).isPresent()
        ? Outcome.none(Status.INFEASIBLE)
        : Outcome.of(Status.OPTIMAL, design, value, value);
  }

  private Optional<Part> in(Batch batch) {
    TwoStage made = model.compile(batch.outlook());
    Outcome outcome = run(model, made.problem(), design, levels(made));
    List<Integer> failing = outcome.status() == Status.INFEASIBLE ? failing(batch) : List.of();
    if (!failing.isEmpty()) {
      Set<Integer> out = Set.copyOf(failing);
      Batch rest = batch.only(batch.numbers().stream().filter(n -> !out.contains(n)).toList());
      if (rest.size() < 2) {
        return unlessCut(new Part(batch.size(), failing, List.of(), true));
      }
      made = model.compile(rest.outlook());
      outcome = run(model, made.problem(), design, levels(made));
    }
    boolean keepsPooled = outcome.status() != Status.INFEASIBLE;
    if (!keepsPooled) {
      outcome = run(model, unpooled(made), design, levels(made));
    }
    if (!outcome.hasPoint()) {
      return Optional.empty();
    }
    double[] point = outcome.point();
    List<Reading> readings = Aim.of(made).stream().map(aim -> aim.at(point)).toList();
    return unlessCut(new Part(batch.size(), failing, readings, keepsPooled));
  }

  /** A solve that the time cut short proves nothing, about a scenario's cost or its rules. */
  private Optional<Part> unlessCut(Part part) {
    return model.isSpent() ? Optional.empty() : Optional.of(part);
  }

  /** By halving, which takes few solves where few scenarios fail. */
  private List<Integer> failing(Batch batch) {
    if (model.isSpent()) {
      return List.of();
    }
    Problem problem = unpooled(model.compile(batch.outlook()));
    if (run(model, problem, design, List.of(Linear.ZERO)).status() != Status.INFEASIBLE) {
      return List.of();
    }
    List<Integer> numbers = batch.numbers();
    int half = numbers.size() / 2;
    return half == 0
        ? numbers
        : Stream.of(numbers.subList(0, half), numbers.subList(half, numbers.size()))
            .flatMap(part -> failing(batch.only(part)).stream())
            .toList();
  }

  private static Problem unpooled(TwoStage made) {
    Set<Constraint> pooled = Collections.newSetFromMap(new IdentityHashMap<>());
    pooled.addAll(made.pooledRules());
    List<Constraint> rules =
        made.problem().constraints().stream().filter(rule -> !pooled.contains(rule)).toList();
    return made.problem().toBuilder().constraints(rules).goals(List.of()).build();
  }

  private List<Expression> levels(TwoStage made) {
    List<Aim> aims = Aim.of(made);
    List<Expression> levels =
        new ArrayList<>(objective.isPresent() ? List.of() : Aim.misses(made.problem().goals()));
    List<Average.Tail> tails = new ArrayList<>();
    for (int k = 0; k < aims.size(); k++) {
      Aim aim = aims.get(k);
      if (objective.orElse(k) == k) {
        tails.addAll(Average.of(aim.expression()).tails());
        if (aim.sign() != 0) {
          levels.add(aim.loss(thresholds.getOrDefault(k, new double[0])));
        }
      }
    }
    // A cvar does not mind waste below its threshold, but the next batch may have a lower one.
    for (Average.Tail tail : tails) {
      boolean minded =
          levels.stream().anyMatch(level -> linearPart(level).shareOf(tail.loss()).orElse(0) > 0);
      if (!minded) {
        levels.add(tail.loss().mean());
      }
    }
    return levels.isEmpty() ? List.of(Linear.ZERO) : levels;
  }

  private static Average linearPart(Expression level) {
    return new Average(level instanceof Combination sum ? sum.linear() : level, List.of());
  }
}
