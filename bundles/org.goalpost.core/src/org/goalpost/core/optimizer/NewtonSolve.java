package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.quadratic.ActiveSet;
import org.goalpost.core.optimizer.quadratic.Hessian;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * A subproblem with variances and no integers, by sequential quadratic programming. A variance that
 * is minimised takes one step. The solver proves the result: the linear program over the tangents
 * at the optimum has the same value. Where it does not settle, {@link OuterApproximation} is used.
 */
final class NewtonSolve {
  private static final int MOST_STEPS = 40;
  private static final long LARGEST_DICTIONARY = 4_000_000;
  private static final double RELATIVE_GAP = 1e-8;

  private final Formulation base;
  private final Backend backend;
  private final Subproblem subproblem;
  private final Lowering lowering;
  private final List<Tableau.Place> places;
  private final Linear objective;
  private final Scaling scaling;
  private final List<Bowl> bowls;
  private final double[] weights;
  private final boolean[] pressed;
  private double[] point = {};
  private boolean stalled;

  /** For a formulation that {@link Formulation#isSmooth}. */
  NewtonSolve(Formulation base, Backend backend, Subproblem subproblem) {
    this.base = base;
    this.backend = backend;
    this.subproblem = subproblem;
    lowering = base.extendSmooth();
    places = subproblem.constraints().stream().map(lowering::add).toList();
    objective = lowering.lower(subproblem.objective());
    scaling = lowering.tableau().scaling(objective);
    bowls = lowering.bowls();
    weights = bowls.stream().mapToDouble(this::firstWeight).toArray();
    pressed = new boolean[bowls.size()];
  }

  /** Empty if the subproblem is of another kind, too large, or does not settle. */
  Optional<Outcome> solve() {
    Tableau tangents = new Tableau(lowering.tableau());
    long columns = tangents.columns().size();
    if (bowls.isEmpty()
        || !lowering.curves().isEmpty()
        || tangents.isContradictory()
        || columns * (columns + tangents.rows().size()) > LARGEST_DICTIONARY) {
      return Optional.empty();
    }
    point = base.trim(subproblem.start().orElse(point));
    Optional<ActiveSet.Optimum> last = feasibleStart().flatMap(start -> step(tangents(), start));
    // The duals of a long step belong to the curvature that it assumed, so they take one more.
    int proofsWanted = subproblem.wantsMultipliers() ? 2 : 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      List<Linear> latest = tangents();
      latest.forEach(cut -> tangents.add(cut, 0, Double.POSITIVE_INFINITY));
      Answer answer = solve(tangents, scaling.terms(objective));
      double bound =
          answer.kind() == Answer.Kind.OPTIMAL
              ? objective.value(answer.values())
              : Double.NEGATIVE_INFINITY;
      if (last.isPresent() && isProved(bound) && --proofsWanted == 0) {
        return Optional.of(outcome(Status.OPTIMAL, bound, last.get()));
      }
      answer = answer.kind() == Answer.Kind.UNBOUNDED ? solve(tangents, Linear.ZERO) : answer;
      if (answer.kind() == Answer.Kind.INFEASIBLE) {
        return Optional.of(Outcome.none(Status.INFEASIBLE));
      }
      if (answer.kind() != Answer.Kind.OPTIMAL) {
        return last.filter(optimum -> holds()).map(o -> outcome(Status.FEASIBLE, bound, o));
      }
      last = step(latest, answer.values());
      if (last.isEmpty()) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Equations that every optimum shares with the one found. A variance is strictly convex in its
   * deviations, so those of one that presses on the optimum cannot differ.
   */
  List<Constraint> pins() {
    List<Constraint> pins = new ArrayList<>();
    for (int b = 0; b < bowls.size(); b++) {
      if (pressed[b]
          && (bowls.get(b).isSquare() || objective.size() == 1 && share(bowls.get(b)) > 0)) {
        for (Linear row : base.moments().of(bowls.get(b).risk(), point).span()) {
          pins.add(Constraint.exactly("an earlier level", row, row.value(point)));
        }
      }
    }
    return pins;
  }

  private List<Linear> tangents() {
    return bowls.stream().map(bowl -> bowl.aboveTangent(point)).toList();
  }

  /** The start, if it needs no columns but the variances' and keeps every limit. */
  private Optional<double[]> feasibleStart() {
    List<Program.Column> columns = lowering.tableau().columns();
    double[] values = Arrays.copyOf(point, columns.size());
    bowls.forEach(bowl -> bowl.complete(values));
    boolean feasible =
        columns.size() == point.length + bowls.size()
            && IntStream.range(0, values.length)
                .allMatch(
                    j -> values[j] >= columns.get(j).lower() && values[j] <= columns.get(j).upper())
            && lowering.tableau().rows().stream()
                .allMatch(
                    row ->
                        Math.max(
                                row.lower() - row.terms().value(values),
                                row.terms().value(values) - row.upper())
                            <= 1e-9);
    return feasible ? Optional.of(values) : Optional.empty();
  }

  private Optional<ActiveSet.Optimum> step(List<Linear> latest, double[] feasible) {
    Tableau local = new Tableau(lowering.tableau());
    List<Tableau.Place> cuts =
        latest.stream().map(cut -> local.add(cut, 0, Double.POSITIVE_INFINITY)).toList();
    Hessian hessian = new Hessian(Moments.support(bowls.stream().map(Bowl::risk).toList()));
    for (int b = 0; b < bowls.size(); b++) {
      Bowl bowl = bowls.get(b);
      bowl.addCurvature(hessian, weights[b], base.moments().of(bowl.risk(), point), point);
    }
    Program program = new Program(local.columns(), local.rows(), scaling.terms(objective));
    Optional<ActiveSet.Optimum> found = ActiveSet.minimize(program, hessian, point, feasible);
    if (found.isPresent()) {
      double[] next = base.trim(found.get().values());
      stalled =
          IntStream.range(0, next.length)
              .allMatch(j -> Math.abs(next[j] - point[j]) <= 1e-12 * Math.abs(next[j]));
      point = next;
      for (int b = 0; b < bowls.size(); b++) {
        double dual = rate(found.get(), cuts.get(b));
        pressed[b] = dual > weights[b] / 2;
        // A variance that does not press keeps a fading weight, which keeps the steps finite.
        weights[b] = Math.max(Math.max(dual, share(bowls.get(b))), weights[b] / 10);
      }
    }
    return found;
  }

  /** A variance's weight in the scaled objective. */
  private double share(Bowl bowl) {
    double[] one = new double[lowering.tableau().columns().size()];
    one[bowl.standIn().variable(0)] = 1 / bowl.standIn().coefficient(0);
    return scaling.terms(objective).value(one);
  }

  private double firstWeight(Bowl bowl) {
    Linear terms = scaling.terms(objective);
    double largest =
        IntStream.range(0, terms.size())
            .mapToDouble(k -> Math.abs(terms.coefficient(k)))
            .max()
            .orElse(1);
    return share(bowl) > 0 ? share(bowl) : largest / bowl.standIn().coefficient(0);
  }

  private boolean isProved(double bound) {
    double value = subproblem.objective().value(point);
    double noise = 1e-5 * base.tolerance().of(subproblem.objective(), point);
    return value - bound <= RELATIVE_GAP * Math.abs(value) + noise && holds();
  }

  private boolean holds() {
    List<Constraint> rules =
        Stream.concat(base.rules().stream(), subproblem.constraints().stream()).toList();
    Tolerance tolerance = base.tolerance();
    // A corner from the solver that misses a tangent within its tolerance is not moved again.
    double share = stalled ? 1e-2 : 1e-5;
    return tolerance.fault(rules, point).isEmpty()
        && rules.stream()
            .filter(rule -> !(rule.expression() instanceof Linear))
            .allMatch(r -> r.violation(point) <= share * tolerance.of(r.expression(), point));
  }

  private Outcome outcome(Status status, double bound, ActiveSet.Optimum optimum) {
    Outcome outcome = Outcome.of(status, point, subproblem.objective().value(point), bound);
    return subproblem.wantsMultipliers() && status == Status.OPTIMAL
        ? outcome.withMultipliers(
            places.stream().map(p -> rate(optimum, p) / scaling.factor()).toList())
        : outcome;
  }

  private Answer solve(Tableau tableau, Linear terms) {
    return CleanSolve.solve(
        backend, new Program(tableau.columns(), tableau.rows(), terms), Backend.Progress.NONE);
  }

  private static double rate(ActiveSet.Optimum optimum, Tableau.Place place) {
    return place.row() < 0 ? 0 : optimum.duals()[place.row()] * place.factor();
  }
}
