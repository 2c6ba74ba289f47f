package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Backend;

/**
 * One solve by the L-shaped method of Van Slyke and Wets (1969). The master proposes a design, the
 * scenarios price it, and their duals become cuts, until the master's bound meets the best plan.
 */
final class BendersSearch {
  /** How far a whole design is moved inwards, to pick the strongest of its many duals. */
  private static final double NUDGE = 1e-3;

  /** How many of the pool's latest rounds a new master starts from. */
  private static final int RECALLED = 20;

  /** A pool with no more rounds than this has seen no search. */
  private static final int FRESH = 2;

  /**
   * How well the cuts must foresee the costs before the first whole design, and before the rest.
   */
  private static final double ROUGHLY = 0.05;

  private static final double CLOSELY = 1e-3;

  private static final int MOST_STEPS = 5000;

  private final Split split;
  private final CutPool pool;
  private final Question question;
  private final Backend backend;
  private final Standing standing;
  private final Set<List<Double>> nudged = new HashSet<>();

  /** The backend solves the master, and gives the gap. */
  BendersSearch(
      Split split, CutPool pool, Question question, Backend backend, Backend.Progress progress) {
    this.split = split;
    this.pool = pool;
    this.question = question;
    this.backend = backend;
    standing = new Standing(question, backend.gap(), progress);
  }

  /**
   * The outcome has a point of the whole problem, which is not yet checked.
   *
   * @throws Obstacle if the cuts do not close in on an answer
   */
  Outcome solve(Subproblem subproblem) {
    subproblem.start().map(split::designOf).ifPresent(this::plan);
    pool.rounds().forEach(round -> standing.offer(round, Standing.ROUNDING));
    Optional<Round> first = feasibleRound();
    if (first.isEmpty()) {
      return Outcome.none(backend.isSpent() ? Status.STOPPED : Status.INFEASIBLE);
    }
    Master master = Master.of(split.design(), backend, question, first.get().point());
    master.learn(pool, first.get().design());
    Status status = split.isFixed() ? judge() : search(master, first.get().design());
    if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
      return Outcome.none(status);
    }
    Round best = standing.best().orElseThrow();
    double[] point = split.point(best.design(), best.columns());
    Outcome outcome =
        Outcome.of(status, point, subproblem.objective().value(point), standing.bound());
    List<Double> rates =
        subproblem.wantsMultipliers() ? master.multipliers(best.design()) : List.of();
    return rates.isEmpty()
        ? outcome
        : outcome.withMultipliers(rates.subList(0, subproblem.constraints().size()));
  }

  /** A round in which every scenario can be run, since until then no cost has a bound. */
  private Optional<Round> feasibleRound() {
    Optional<Round> round =
        pool.rounds().stream()
            .filter(Round::isFeasible)
            .findFirst()
            .or(() -> plan(split.loosest()));
    Master master = Master.withoutCosts(split.design(), backend, question);
    for (int step = 0; round.isPresent() && !round.get().isFeasible(); step++) {
      if (!master.learn(pool, round.get().design()) || step == MOST_STEPS) {
        throw noProgress();
      }
      Outcome proposal = master.choose(Optional.empty(), 0);
      round = proposal.hasPoint() ? plan(designOf(proposal)) : Optional.empty();
    }
    return round;
  }

  private Status judge() {
    plan(split.loosest()).ifPresent(round -> standing.offer(round, 0.5));
    standing.prove(standing.value());
    return standing.best().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
  }

  private Status search(Master master, double[] feasible) {
    List<Round> known = pool.rounds();
    known
        .subList(Math.max(0, known.size() - RECALLED), known.size())
        .forEach(round -> master.learn(pool, round.design()));
    standing.best().ifPresent(round -> master.learn(pool, round.design()));
    var relaxation = new Relaxation(pool, master, standing);
    double[] inner = standing.best().map(Round::design).orElse(feasible);
    if (known.size() <= FRESH) {
      // A good plan comes early, in case the run is stopped.
      inner = relaxation.tighten(inner, ROUGHLY, 1);
      Optional.of(master.choose(Optional.empty(), ROUGHLY))
          .filter(Outcome::hasPoint)
          .flatMap(proposal -> plan(designOf(proposal)))
          .ifPresent(round -> master.learn(pool, round.design()));
    }
    inner = relaxation.tighten(inner, CLOSELY, 2);
    for (int step = 0; step < MOST_STEPS && !standing.isSettled(); step++) {
      Outcome proposal = master.choose(standing.best().map(Round::design), 0.99 * backend.gap());
      if (!proposal.hasPoint()) {
        return end(Standing.ROUNDING, proposal.status());
      }
      standing.prove(proposal.bound());
      double[] design = designOf(proposal);
      if (standing.isSettled() || backend.isSpent()) {
        break;
      } else if (!examine(master, design, inner)
          && Double.isFinite(proposal.bound())
          && !backend.isSpent()) {
        // The master is exact at its own choice, so only its tolerances keep the two apart.
        pool.plan(design).ifPresent(round -> standing.offer(round, 0.5));
        return end(1, Status.STOPPED);
      }
    }
    return end(Standing.ROUNDING, Status.STOPPED);
  }

  /** Does the least work that shows the master to be wrong about a design; false if it is right. */
  private boolean examine(Master master, double[] design, double[] inner) {
    boolean learnt = master.learn(pool, design);
    if (learnt && isRuledOut(design)) {
      return true;
    }
    double[] near = nudge(design, inner);
    if (pool.plan(design).isEmpty()
        && !Arrays.equals(near, design)
        && nudged.add(Arrays.stream(design).boxed().toList())) {
      pool.solve(near, false);
      learnt |= master.learn(pool, design);
      if (learnt && isRuledOut(design)) {
        return true;
      }
    }
    double before = standing.value();
    plan(design);
    return master.learn(pool, design) || learnt || standing.value() < before;
  }

  private boolean isRuledOut(double[] design) {
    return !pool.objections(design, 1).isEmpty()
        || standing.rulesOut(pool.estimate(design).point());
  }

  /** After Magnanti and Wong (1981): of the cuts that are exact here, the best further inside. */
  private double[] nudge(double[] design, double[] inner) {
    double[] loosest = split.loosest();
    double[] near = design.clone();
    for (int k = 0; k < near.length; k++) {
      if (split.design().get(k).integer()) {
        near[k] += NUDGE * (0.9 * inner[k] + 0.1 * loosest[k] - design[k]);
      }
    }
    return near;
  }

  /** Solves a design that could be chosen, unless that has been done. */
  private Optional<Round> plan(double[] design) {
    Optional<Round> round = pool.plan(design).or(() -> pool.solve(design, true));
    round.ifPresent(found -> standing.offer(found, Standing.ROUNDING));
    return round;
  }

  private double[] designOf(Outcome proposal) {
    return Arrays.copyOf(proposal.point(), split.design().size());
  }

  private Status end(double share, Status withoutPlan) {
    if (standing.best().isPresent()) {
      return standing.isProved(share) ? Status.OPTIMAL : Status.FEASIBLE;
    } else if (withoutPlan != Status.INFEASIBLE && !backend.isSpent()) {
      throw noProgress();
    }
    return withoutPlan;
  }

  private static Obstacle noProgress() {
    return new Obstacle("rounding keeps its cuts from closing in on a plan");
  }
}
