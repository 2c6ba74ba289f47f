package org.goalpost.core.optimizer.quadratic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * Minimises a convex quadratic over a program's rows from a feasible point, by the reduced gradient
 * method (Murtagh and Saunders 1978). It ends on the exact optimum of a face, also where the matrix
 * is singular. The caller proves the answer by a linear program, so giving up is safe.
 */
public final class ActiveSet {
  /** The optimum, and the rate at which it grows with each row's limits. */
  public record Optimum(double[] values, double[] duals) {}

  private static final double FLAT = 1e-12;
  private static final double LEAST_PIVOT = 1e-10;

  /** After this many steps of no length, the next column is drawn by lot, which breaks cycles. */
  private static final int PATIENCE = 50;

  private final int columns;
  private final Hessian hessian;
  private final double[] factors;
  private final double[] lower;
  private final double[] upper;
  private final double[] values;
  private final double[] gradient;
  private final Dictionary dictionary;
  private final Face face;
  private final Random lots = new Random(0);
  private double steepest;
  private int stalls;

  private ActiveSet(Program program, Hessian hessian, double[] centre, double[] start) {
    this.hessian = hessian;
    columns = start.length;
    factors = program.rows().stream().mapToDouble(row -> 1 / largest(row.terms())).toArray();
    values = Arrays.copyOf(start, columns + factors.length);
    lower = new double[values.length];
    upper = new double[values.length];
    gradient = new double[columns];
    for (int j = 0; j < columns; j++) {
      lower[j] = program.columns().get(j).lower();
      upper[j] = program.columns().get(j).upper();
      hessian.addColumnTo(gradient, j, start[j] - (j < centre.length ? centre[j] : 0));
    }
    for (int i = 0; i < factors.length; i++) {
      Program.Row row = program.rows().get(i);
      lower[columns + i] = factors[i] * row.lower();
      upper[columns + i] = factors[i] * row.upper();
      values[columns + i] = factors[i] * row.terms().value(start);
    }
    Linear objective = program.objective();
    for (int k = 0; k < objective.size(); k++) {
      gradient[objective.variable(k)] += objective.coefficient(k);
    }
    dictionary = new Dictionary(program, factors);
    face = new Face(dictionary, hessian, columns);
  }

  /**
   * Minimises the program's objective plus ½ (x - centre)' H (x - centre); empty if it gives up.
   */
  public static Optional<Optimum> minimize(
      Program program, Hessian hessian, double[] centre, double[] start) {
    return new ActiveSet(program, hessian, centre, start).search();
  }

  private Optional<Optimum> search() {
    boolean settled = true;
    for (int round = 0; round < 100 + 20 * values.length; round++) {
      double[] slopes = dictionary.reduce(gradient);
      if (settled) {
        int position = price(slopes);
        if (position < 0) {
          return Optional.of(optimum(slopes));
        }
        face.release(position);
      }
      Face.Step step = face.step(slopes);
      double[] move = dictionary.move(face.positions(), step.amounts());
      int blocker = blocker(move, step.longest());
      double length = blocker < 0 ? step.longest() : room(blocker, move[blocker]);
      if (!Double.isFinite(length)) {
        return Optional.empty();
      }
      stalls = length > 0 ? 0 : stalls + 1;
      shift(move, length);
      if (blocker >= 0) {
        hold(blocker, move[blocker]);
      }
      settled = blocker < 0 || face.positions().isEmpty();
    }
    return Optional.empty();
  }

  /** A held position along which the objective falls; -1 if there is none. */
  private int price(double[] slopes) {
    steepest = Arrays.stream(gradient).map(Math::abs).reduce(steepest, Math::max);
    int best = -1;
    double merit = 0;
    for (int p = 0; p < columns; p++) {
      int unknown = dictionary.nonbasic(p);
      if (Math.abs(slopes[p]) > FLAT * steepest
          && room(unknown, -Math.signum(slopes[p])) > FLAT * (1 + Math.abs(values[unknown]))) {
        double score = stalls > PATIENCE ? 1 + lots.nextDouble() : Math.abs(slopes[p]);
        if (score > merit && !face.positions().contains(p)) {
          best = p;
          merit = score;
        }
      }
    }
    return best;
  }

  /** The unknown that first meets a limit, the fastest among ties; -1 if none does in time. */
  private int blocker(double[] move, double longest) {
    double least = LEAST_PIVOT * Arrays.stream(move).map(Math::abs).max().orElse(0);
    double reach = longest;
    for (int u = 0; u < move.length; u++) {
      if (Math.abs(move[u]) > least) {
        reach = Math.min(reach, room(u, move[u]) + 1e-14 / Math.abs(move[u]));
      }
    }
    int blocker = -1;
    for (int u = 0; u < move.length && reach < longest; u++) {
      if (Math.abs(move[u]) > least && room(u, move[u]) <= reach) {
        blocker = u;
        least = Math.abs(move[u]);
      }
    }
    return blocker;
  }

  private double room(int unknown, double rate) {
    return Math.max(0, ((rate > 0 ? upper : lower)[unknown] - values[unknown]) / rate);
  }

  private void shift(double[] move, double length) {
    for (int u = 0; u < move.length; u++) {
      values[u] += length * move[u];
      hessian.addColumnTo(gradient, u, length * move[u]);
    }
  }

  private void hold(int unknown, double rate) {
    double limit = (rate > 0 ? upper : lower)[unknown];
    for (int row = 0; row < dictionary.rows(); row++) {
      if (dictionary.basic(row) == unknown) {
        int leaving = row;
        int position =
            Collections.max(
                face.positions(),
                Comparator.comparingDouble(p -> Math.abs(dictionary.rate(leaving, p))));
        dictionary.pivot(row, position);
        face.hold(position, true);
        // The start may miss a row by a solver's tolerance. This puts it back.
        shift(dictionary.move(List.of(position), new double[] {limit - values[unknown]}), 1);
        values[unknown] = limit;
        return;
      }
    }
    values[unknown] = limit;
    face.hold(
        face.positions().stream()
            .filter(p -> dictionary.nonbasic(p) == unknown)
            .findAny()
            .orElseThrow(),
        false);
  }

  private Optimum optimum(double[] slopes) {
    double[] point = new double[columns];
    Arrays.setAll(point, j -> Math.max(lower[j], Math.min(upper[j], values[j])) + 0.0);
    double[] duals = new double[factors.length];
    for (int p = 0; p < columns; p++) {
      int row = dictionary.nonbasic(p) - columns;
      if (row >= 0 && !face.positions().contains(p)) {
        duals[row] = slopes[p] * factors[row];
      }
    }
    return new Optimum(point, duals);
  }

  private static double largest(Linear terms) {
    return IntStream.range(0, terms.size())
        .mapToDouble(k -> Math.abs(terms.coefficient(k)))
        .max()
        .orElse(1);
  }
}
