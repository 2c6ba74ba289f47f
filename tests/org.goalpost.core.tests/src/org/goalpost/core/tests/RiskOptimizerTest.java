package org.goalpost.core.tests;

import static org.goalpost.core.tests.Optimizers.minimize;
import static org.goalpost.core.tests.Optimizers.over;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.testing.Enumeration;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RiskOptimizerTest {
  private static final List<Function<Uncertain, Expression>> MEASURES =
      List.of(
          Uncertain::variance,
          Uncertain::stdev,
          Uncertain::meanSquare,
          Uncertain::mad,
          Uncertain::semideviation,
          Uncertain::semivariance,
          loss -> loss.semivariance(Linear.constant(-1)),
          loss -> loss.cvar(0.7),
          loss -> loss.wang(0.8),
          loss -> loss.dualPower(3));

  /** Losses of 10, 20 and 50 with probabilities 0.5, 0.3 and 0.2; Φ is from Python's NormalDist. */
  @Test
  void valuesMatchTheirDefinitions() {
    Linear x = Linear.of(0);
    Uncertain loss =
        new Uncertain(List.of(x, x.times(2), x.times(5)), new double[] {0.5, 0.3, 0.2});
    double[] ten = {10};
    assertEquals(670, loss.meanSquare().value(ten), 1e-10);
    assertEquals(11.6, loss.mad().value(ten), 1e-12);
    assertEquals(5.8, loss.semideviation().value(ten), 1e-12);
    assertEquals(168.2, loss.semivariance().value(ten), 1e-10);
    assertEquals(252.5, loss.semivariance(Linear.constant(15)).value(ten), 1e-10);
    assertEquals(0.36 * 50 + 0.39 * 20 + 0.25 * 10, loss.dualPower(2).value(ten), 1e-12);
    assertEquals(27.904163945522004, loss.wang(0.5).value(ten), 1e-11);
    Uncertain rare = new Uncertain(List.of(x, Linear.ZERO), new double[] {1e-9, 1 - 1e-9});
    assertEquals(0.00031966020273186367, rare.wang(2).value(ten), 1e-15);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void withIntegersEachMatchesEnumeration(String solver) {
    Variable lots = Variable.whole("lots", 0, 3);
    for (int seed = 0; seed < MEASURES.size(); seed++) {
      Problem.Builder problem =
          over(lots, lots, lots).constraint(Constraint.atLeast("size", Linear.dense(1, 1, 1), 4));
      Expression risk = MEASURES.get(seed).apply(loss(new Random(seed), 3, 5));
      double least =
          Enumeration.solutions(problem.build()).stream()
              .mapToDouble(risk::value)
              .min()
              .orElseThrow();
      assertEquals(least, minimize(solver, problem, risk).value(), 1e-6, "measure " + seed);
    }
  }

  /**
   * Three shares leave two free, so nested ternary searches find the least of a convex function.
   */
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void withSharesEachMatchesATernarySearch(String solver) {
    for (int seed = 0; seed < 2 * MEASURES.size(); seed++) {
      Uncertain loss = loss(new Random(seed), 3, 7);
      Expression risk = MEASURES.get(seed / 2).apply(loss);
      Expression objective =
          seed % 2 == 0 ? risk : Expressions.max(List.of(risk, loss.mean().times(3).plus(4)));
      double least =
          least(1, a -> least(1 - a, b -> objective.value(new double[] {a, b, 1 - a - b})));
      Outcome outcome = minimize(solver, shares(3, false), objective);
      assertEquals(Status.OPTIMAL, outcome.status(), "seed " + seed);
      assertEquals(least, outcome.value(), 1e-6, "seed " + seed);
    }
  }

  /**
   * One idle integer variable sends the same problem to the tangents instead of Newton's method.
   */
  @Test
  void newtonsMethodAndTheTangentsAgree() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      // With fewer scenarios than assets, the covariance matrix is singular.
      Uncertain loss = loss(random, 8, seed % 2 == 0 ? 5 : 12);
      Expression risk = MEASURES.get(new int[] {0, 1, 5}[seed % 3]).apply(loss);
      double[] even = {0.125, 0.125, 0.125, 0.125, 0.125, 0.125, 0.125, 0.125};
      Subproblem question =
          seed % 5 < 2
              ? Subproblem.minimizing(risk)
              : Subproblem.minimizing(loss.mean())
                  .subjectTo(List.of(Constraint.atMost("calm", risk, risk.value(even))));
      List<Expression> ties = List.of(loss.mean(), risk);
      Outcome exact = Optimizers.on("", shares(8, false).build()).minimize(question, ties);
      Outcome near = Optimizers.on("", shares(8, true).build()).minimize(question, ties);
      assertEquals(Status.OPTIMAL, exact.status(), "seed " + seed);
      assertEquals(near.value(), exact.value(), 1e-6, "seed " + seed);
      assertEquals(
          loss.mean().value(near.point()), loss.mean().value(exact.point()), 2e-3, "seed " + seed);
    }
  }

  private static Problem.Builder shares(int count, boolean withInteger) {
    Problem.Builder problem = Problem.builder("Shares");
    Linear.Builder all = new Linear.Builder();
    for (int i = 0; i < count; i++) {
      all.add(problem.variable(Variable.real("share", 0, 1)), 1);
    }
    if (withInteger) {
      problem.variable(Variable.binary("idle"));
    }
    return problem.constraint(Constraint.exactly("all", all.build(), 1));
  }

  private static Uncertain loss(Random random, int assets, int scenarios) {
    double[] chances = random.doubles(scenarios, 1, 3).toArray();
    double total = Arrays.stream(chances).sum();
    return new Uncertain(
        Stream.generate(() -> Linear.dense(random.doubles(assets, -9, 9).toArray()))
            .limit(scenarios)
            .toList(),
        Arrays.stream(chances).map(chance -> chance / total).toArray());
  }

  private static double least(double end, DoubleUnaryOperator convex) {
    double from = 0;
    double to = end;
    while (to - from > 1e-9) {
      double left = from + 0.49 * (to - from);
      double right = from + 0.51 * (to - from);
      if (convex.applyAsDouble(left) < convex.applyAsDouble(right)) {
        to = right;
      } else {
        from = left;
      }
    }
    return convex.applyAsDouble(from);
  }
}
