package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;

/**
 * One convex solve on a linear solver, after Duran and Grossmann (1986). A master program over the
 * tangents so far picks the integers and proves a bound; with those integers held, quick linear
 * solves add tangents until the point is true. Without curves, the first master is the answer.
 */
final class OuterApproximation {
  /** The true functions, against which a program's values are judged. */
  interface Truth {
    /** The objective's true value. */
    double value(double[] values);

    /** Whether the rules hold so closely that more tangents would add nothing. */
    boolean isExact(double[] values);

    /** Whether the values would pass the final check. */
    boolean isAcceptable(double[] values);
  }

  private static final int MOST_ROUNDS = 2000;
  private static final double RELATIVE_GAP = 1e-8;

  private final Backend backend;
  private final Tableau tableau;
  private final Linear objective;
  private final Scaling scaling;
  private final Truth truth;
  private final double absoluteGap;
  private final Backend.Progress progress;
  private final List<Program.Row> cuts = new ArrayList<>();
  private final List<Curve.Approximation> curves = new ArrayList<>();
  private final Set<List<Double>> settled = new HashSet<>();
  private final List<Program.Column> columns;
  private Linear risks = Linear.ZERO;
  private double lastValue = Double.NaN;
  private int standstills;
  private double[] best = {};
  private double bestValue = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  OuterApproximation(
      Backend backend,
      Tableau tableau,
      Linear objective,
      Truth truth,
      double gap,
      Backend.Progress progress) {
    this.backend = backend;
    this.tableau = tableau;
    this.objective = objective;
    this.scaling = tableau.scaling(objective);
    this.truth = truth;
    this.absoluteGap = gap;
    this.progress = progress;
    this.columns = tableau.columns();
  }

  /** The outcome's point has a value for every column. */
  Outcome solve(List<Curve> parts, Optional<double[]> start) {
    Linear.Builder sum = new Linear.Builder();
    for (Curve curve : parts) {
      curves.add(curve.begin(start, cuts));
      sum.add(curve.column(), 1);
    }
    risks = sum.build();
    if (!curves.isEmpty() && hasIntegers()) {
      start.ifPresent(this::settle);
    }
    Outcome outcome = search(start);
    if (outcome.status() != Status.UNBOUNDED || curves.isEmpty() || !closeRays()) {
      return outcome;
    }
    Outcome closed = search(start);
    if (closed.status() == Status.UNBOUNDED) {
      throw new SolverException(
          backend.name() + " could not tell whether a variance keeps the objective bounded");
    }
    return closed;
  }

  /** How fast the optimum grows with each scaled row's limit, with the integers held. */
  Optional<double[]> rates(double[] values) {
    Answer answer = CleanSolve.solve(backend.withDuals(), held(values), Backend.Progress.NONE);
    return Optional.of(answer.duals())
        .filter(duals -> answer.kind() == Answer.Kind.OPTIMAL && duals.length > 0)
        .map(duals -> Arrays.stream(duals).map(dual -> dual / scaling.factor()).toArray());
  }

  private Outcome search(Optional<double[]> start) {
    // With curves, a master's own gap says nothing about the true one.
    Backend masters = curves.isEmpty() ? backend : backend.withGap(0);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Program master = program(columns);
      Answer answer =
          CleanSolve.solve(masters, start.map(master::startingAt).orElse(master), this::report);
      if (!answer.hasValues()) {
        return switch (answer.kind()) {
          case UNBOUNDED -> Outcome.none(Status.UNBOUNDED);
          case INFEASIBLE -> end(Status.FEASIBLE, Status.INFEASIBLE);
          default -> end(Status.FEASIBLE, Status.STOPPED);
        };
      }
      double[] values = answer.values();
      if (answer.kind() == Answer.Kind.FEASIBLE) {
        bound = Math.max(bound, unscaled(answer.bound()));
        if (curves.isEmpty() || truth.isAcceptable(values)) {
          offer(values);
        }
        return end(Status.FEASIBLE, Status.STOPPED);
      }
      bound = objective.value(values);
      if (isBeaten(bound) || isFinal(steadied(values)) || settled.contains(integers(values))) {
        return end(Status.OPTIMAL, Status.INFEASIBLE);
      }
      if (hasIntegers()) {
        settle(values);
      }
      if (backend.gap() > 0
          && best.length > 0
          && bestValue - bound <= backend.gap() * Math.abs(bestValue)) {
        return end(isBeaten(bound) ? Status.OPTIMAL : Status.FEASIBLE, Status.STOPPED);
      }
    }
    if (best.length == 0) {
      throw new SolverException(
          backend.name() + " could not approximate a variance closely enough");
    }
    return end(Status.FEASIBLE, Status.STOPPED);
  }

  /**
   * Too few tangents can leave a bounded problem open. This cuts off each direction in which the
   * master falls without end, and tells whether that closed it; if not, one of them is true.
   */
  private boolean closeRays() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Program rays = tableau.directions(program(columns));
      Answer answer = CleanSolve.solve(backend, rays, Backend.Progress.NONE);
      if (answer.kind() != Answer.Kind.OPTIMAL) {
        return true;
      }
      double[] ray = answer.values();
      if (rays.objective().value(ray) > -1e-9) {
        return true;
      }
      int before = cuts.size();
      curves.forEach(curve -> curve.refineRay(ray));
      if (cuts.size() == before) {
        return false;
      }
    }
    return true;
  }

  /** Finds the best point with these integers, or enough tangents to show that it is no better. */
  private void settle(double[] design) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Answer answer = CleanSolve.solve(backend, held(design), Backend.Progress.NONE);
      if (answer.kind() != Answer.Kind.OPTIMAL) {
        return;
      }
      double[] values = answer.values();
      if (isBeaten(objective.value(values)) || isFinal(steadied(values))) {
        settled.add(integers(values));
        return;
      }
    }
  }

  /**
   * Where many points tie, new tangents only send a solver to another corner of them. So once the
   * value stands still, the tied point with the least risk is taken, where the tangents converge.
   */
  private double[] steadied(double[] values) {
    double value = objective.value(values);
    double room = Math.max(absoluteGap, RELATIVE_GAP * Math.abs(value)) / 4;
    standstills = Math.abs(value - lastValue) <= room ? standstills + 1 : 0;
    lastValue = value;
    if (standstills < 2) {
      return values;
    }
    Program design = held(values);
    List<Program.Row> rows = new ArrayList<>(design.rows());
    rows.add(scaling.row(objective, Double.NEGATIVE_INFINITY, value));
    Answer answer =
        CleanSolve.solve(
            backend, new Program(design.columns(), rows, risks), Backend.Progress.NONE);
    return answer.kind() == Answer.Kind.OPTIMAL ? answer.values() : values;
  }

  /** Keeps an optimum of the tangents if it is true, and adds tangents if it is not. */
  private boolean isFinal(double[] values) {
    if (!curves.isEmpty()) {
      boolean exact = truth.isExact(values);
      if (exact) {
        offer(values);
      }
      if (exact && isBeaten(objective.value(values))) {
        return true;
      }
      int before = cuts.size();
      curves.forEach(curve -> curve.refine(values));
      if (cuts.size() > before) {
        return false;
      }
    }
    offer(values);
    return true;
  }

  private boolean isBeaten(double lowerBound) {
    return best.length > 0
        && bestValue - lowerBound <= Math.max(absoluteGap, RELATIVE_GAP * Math.abs(bestValue));
  }

  private void offer(double[] values) {
    double value = truth.value(values);
    if (value < bestValue) {
      best = values;
      bestValue = value;
    }
  }

  private Outcome end(Status withPoint, Status without) {
    return bestValue < Double.POSITIVE_INFINITY
        ? Outcome.of(withPoint, best, bestValue, bound)
        : Outcome.none(without);
  }

  private void report(double value, double proved) {
    progress.report(
        curves.isEmpty() ? unscaled(value) : bestValue, Math.max(bound, unscaled(proved)));
  }

  private double unscaled(double value) {
    return value / scaling.factor() + objective.offset();
  }

  private boolean hasIntegers() {
    return columns.stream().anyMatch(Program.Column::integer);
  }

  private List<Double> integers(double[] values) {
    return IntStream.range(0, values.length)
        .filter(j -> columns.get(j).integer())
        .mapToObj(j -> values[j])
        .toList();
  }

  private Program held(double[] design) {
    List<Program.Column> held = new ArrayList<>(columns);
    for (int j = 0; j < held.size(); j++) {
      Program.Column column = held.get(j);
      if (column.integer() && j < design.length) {
        double value = Math.max(column.lower(), Math.min(column.upper(), Math.rint(design[j])));
        held.set(j, new Program.Column(value, value, false));
      }
    }
    return program(held);
  }

  private Program program(List<Program.Column> limits) {
    List<Program.Row> rows = new ArrayList<>(tableau.rows());
    rows.addAll(cuts);
    return new Program(limits, rows, scaling.terms(objective));
  }
}
