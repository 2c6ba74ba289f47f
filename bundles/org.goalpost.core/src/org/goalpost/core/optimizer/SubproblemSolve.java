package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;

/** One subproblem, from expressions to a checked outcome. */
final class SubproblemSolve implements OuterApproximation.Truth {
  private final Formulation base;
  private final Backend backend;
  private final Subproblem subproblem;
  private final Optional<RootForm> root;
  private final Expression objective;
  private final List<Constraint> added;

  SubproblemSolve(Formulation base, Backend backend, Subproblem subproblem) {
    this.base = base;
    this.backend = backend;
    this.subproblem = subproblem;
    root = RootForm.of(subproblem.objective());
    objective = root.<Expression>map(RootForm::stdev).orElse(subproblem.objective());
    added = subproblem.constraints().stream().map(RootForm::rewrite).toList();
  }

  Outcome solve(Backend.Progress progress) {
    Lowering lowering = base.extend();
    List<Tableau.Place> places = added.stream().map(lowering::add).toList();
    Linear linear = lowering.lower(objective);
    if (backend.gap() > 0 && linear.offset() != 0) {
      // The gap is a share of the whole value, so the solver must see the constant too.
      int one = lowering.tableau().add(new Program.Column(1, 1, true));
      linear =
          new Linear.Builder()
              .add(linear.plus(-linear.offset()), 1)
              .add(one, linear.offset())
              .build();
    }
    if (lowering.tableau().isContradictory()) {
      return Outcome.none(Status.INFEASIBLE);
    }
    OuterApproximation search =
        new OuterApproximation(
            backend,
            lowering.tableau(),
            linear,
            this,
            root.isPresent() ? 0 : subproblem.gap(),
            (best, bound) -> progress.report(userValue(best), userValue(bound)));
    Outcome found = search.solve(lowering.curves(), subproblem.start().map(base::trim));
    if (found.status() == Status.UNBOUNDED && !lowering.curves().isEmpty()) {
      // The direction is true, but the point that it starts from may keep only the tangents.
      Subproblem anyPoint = Subproblem.minimizing(Linear.ZERO).subjectTo(subproblem.constraints());
      Outcome any = new SubproblemSolve(base, backend, anyPoint).solve(Backend.Progress.NONE);
      return any.hasPoint() ? found : any;
    }
    if (!found.hasPoint()) {
      return found;
    }
    double[] values = found.point();
    double[] point = base.trim(values);
    Optional<String> fault = fault(point);
    if (fault.isPresent()) {
      throw new SolverException(
          backend.name() + " gave an answer that does not hold: " + fault.get());
    }
    double value = subproblem.objective().value(point);
    Outcome outcome = Outcome.of(found.status(), point, value, userValue(found.bound()));
    return subproblem.wantsMultipliers()
        ? search
            .rates(values)
            .map(r -> outcome.withMultipliers(multipliers(r, places, point)))
            .orElse(outcome)
        : outcome;
  }

  @Override
  public double value(double[] values) {
    return objective.value(values);
  }

  @Override
  public boolean isExact(double[] values) {
    return Stream.concat(base.nonlinearRules().stream(), added.stream())
        .filter(rule -> !(rule.expression() instanceof Linear))
        .allMatch(
            rule -> {
              double size = Math.abs(rule.expression().value(values));
              double noise = 1e-5 * base.tolerance().of(rule.expression(), values);
              return rule.violation(values) <= 2e-9 * size + noise;
            });
  }

  @Override
  public boolean isAcceptable(double[] values) {
    return fault(values).isEmpty();
  }

  private Optional<String> fault(double[] point) {
    return base.tolerance()
        .fault(base.rules(), point)
        .or(() -> base.tolerance().fault(added, point));
  }

  private double userValue(double value) {
    return root.map(form -> form.valueAt(value)).orElse(value);
  }

  /** Undoes the scaling of each row, and by the chain rule the roots that were taken. */
  private List<Double> multipliers(double[] rates, List<Tableau.Place> places, double[] point) {
    double outer = root.map(form -> form.slopeAt(objective.value(point))).orElse(1.0);
    List<Double> multipliers = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Tableau.Place place = places.get(i);
      double rate = place.row() < 0 ? 0 : outer * rates[place.row()] * place.factor();
      double limit = added.get(i).upper();
      double inner =
          RootForm.of(subproblem.constraints().get(i).expression())
              .map(f -> f.slopeAt(limit))
              .orElse(1.0);
      multipliers.add(rate == 0 ? 0 : rate / inner);
    }
    return multipliers;
  }
}
