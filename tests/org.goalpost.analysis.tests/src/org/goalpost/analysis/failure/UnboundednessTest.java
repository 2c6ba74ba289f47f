package org.goalpost.analysis.failure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.goalpost.analysis.failure.Models.PATIENT;
import static org.goalpost.analysis.failure.Models.atMost;
import static org.goalpost.analysis.failure.Models.real;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnboundednessTest {
  private final Problem.Builder model = Problem.builder("m");

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e9})
  void namesTheObjectiveAndTheVariablesInAnyUnits(double unit) {
    Linear capped = real(model, "capped", 0, 100);
    Linear buy = real(model, "buy", 0, POSITIVE_INFINITY);
    Linear sell = real(model, "sell", 0, POSITIVE_INFINITY);
    model.constraint(atMost("stock", sell.times(2).minus(buy), 1, 3));
    model.objective(Objective.minimize("effort", buy));
    model.objective(
        Objective.maximize("profit", sell.times(5).minus(buy).plus(capped).times(unit)));
    Diagnosis diagnosis = Diagnosis.ofUnbounded(model.build(), PATIENT);
    assertEquals(
        List.of(
            "Objective profit can rise without limit: nothing keeps sell from rising, in step with"
                + " buy. Add an upper bound, or a constraint."),
        diagnosis.notes());
    List<List<Object>> rows = diagnosis.tables().get("unbounded").rows();
    assertEquals(List.of("profit", "sell", 2, 1.0), rows.get(0));
    assertEquals(2, (Double) rows.get(1).get(3), 1e-9);
  }

  @Test
  void seesAnIntegerWithoutALowerBound() {
    Linear n = Linear.of(model.variable(Variable.whole("n", NEGATIVE_INFINITY, 4)));
    model.objective(Objective.minimize("cost", n.times(3)));
    assertEquals(List.of(List.of("cost", "n", "", -1.0)), rows());
  }

  @Test
  void passesOverWhatAConvexFunctionHoldsBack() {
    Linear risky = real(model, "risky", 0, POSITIVE_INFINITY);
    Linear fined = real(model, "fined", 0, POSITIVE_INFINITY);
    Linear safe = real(model, "safe", 0, POSITIVE_INFINITY);
    Uncertain loss =
        new Uncertain(
            List.of(risky.times(-90).minus(safe), risky.times(-70).minus(safe)),
            new double[] {0.5, 0.5});
    model.constraint(atMost("cap", Expressions.abs(fined.plus(-3)), 1000, 3));
    model.objective(
        Objective.minimize("loss", loss.mean().plus(loss.variance()).minus(fined.times(50))));
    assertEquals(List.of(List.of("loss", "safe", 2, 1.0)), rows());
  }

  @Test
  void blamesNothingInABoundedProblem() {
    model.objective(Objective.minimize("cost", real(model, "x", 0, POSITIVE_INFINITY)));
    model.objective(Objective.minimize("nothing", Linear.ZERO));
    assertEquals(Map.of(), Diagnosis.ofUnbounded(model.build(), PATIENT).tables());
  }

  private List<List<Object>> rows() {
    return Diagnosis.ofUnbounded(model.build(), PATIENT).tables().get("unbounded").rows();
  }
}
