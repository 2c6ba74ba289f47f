package org.goalpost.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.goalpost.core.optimizer.Grid;
import org.goalpost.core.problem.Curvature;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private static final Linear X = Linear.of(0);
  private static final Linear Y = Linear.of(1);

  @Test
  void termsOfOneVariableAreMergedInOrder() {
    Linear sum = new Linear.Builder().add(3, 1).add(1, 2).add(3, 4).addConstant(7).build();
    assertEquals(List.of(2, 1, 3), List.of(sum.size(), sum.variable(0), sum.variable(1)));
    assertEquals(2 * 10 + 5 * 100 + 7, sum.value(new double[] {0, 10, 0, 100}));
  }

  @Test
  void roundingNoiseIsNoTerm() {
    assertEquals(0, new Linear.Builder().add(0, 0.1).add(0, 0.2).add(0, -0.3).build().size());
  }

  @Test
  void whatCancelsIsLinearAgain() {
    Expression size = Expressions.abs(X);
    assertInstanceOf(Linear.class, size.plus(Y).minus(size));
  }

  @Test
  void curvatureFollowsTheRulesOfComposition() {
    Expression size = Expressions.abs(X);
    Expression least = Expressions.min(List.of(X, Y));
    assertEquals(Curvature.CONVEX, size.minus(least).curvature());
    assertEquals(Curvature.CONCAVE, size.times(-2).curvature());
    assertEquals(Curvature.UNKNOWN, size.plus(least).curvature());
    assertEquals(Curvature.UNKNOWN, Expressions.max(List.of(least, X)).curvature());
  }

  /** Losses of 10, 20 and 50 with probabilities 0.5, 0.3 and 0.2, worked out by hand. */
  @Test
  void riskFunctionsMatchTheirDefinitions() {
    Uncertain loss =
        new Uncertain(List.of(X, X.times(2), X.times(5)), new double[] {0.5, 0.3, 0.2});
    double[] ten = {10};
    assertEquals(21, loss.mean().value(ten), 1e-12);
    assertEquals(50, loss.worst().value(ten), 1e-12);
    assertEquals(229, loss.variance().value(ten), 1e-10);
    assertEquals(Math.sqrt(229), loss.stdev().value(ten), 1e-12);
    assertEquals(8.5, loss.downside(Linear.constant(15)).value(ten), 1e-12);
    assertEquals(35, loss.cvar(0.6).value(ten), 1e-12);
    assertEquals(21, loss.cvar(0).value(ten), 1e-12);
  }

  @Test
  void aScenarioThatCannotHappenIsNotTheWorst() {
    Uncertain loss = new Uncertain(List.of(X, X.times(9)), new double[] {1, 0});
    assertEquals(2, loss.worst().value(new double[] {2}));
  }

  @Test
  void aStepIsFoundForDecimalsAndFractionsOfIntegersOnly() {
    List<Variable> whole = List.of(Variable.binary("x"), Variable.binary("y"));
    List<Variable> mixed = List.of(Variable.binary("x"), Variable.real("y", 0, 1));
    assertEquals(0.15, Grid.step(Linear.dense(0.45, 1.2), whole).orElseThrow(), 1e-15);
    assertEquals(1.0 / 21, Grid.step(Linear.dense(1.0 / 3, 1.0 / 7), whole).orElseThrow(), 1e-15);
    assertTrue(Grid.step(Linear.dense(1, Math.PI), whole).isEmpty());
    assertTrue(Grid.step(Linear.dense(1, 1), mixed).isEmpty());
  }
}
