package org.goalpost.method.goal;

import static org.goalpost.method.goal.Models.atLeast;
import static org.goalpost.testing.Runs.assertSays;
import static org.goalpost.testing.Runs.optimum;
import static org.goalpost.testing.Runs.point;
import static org.goalpost.testing.Runs.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Goal.Side;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the methods do and say at the edges, on models small enough to solve by eye. */
class AdviceTest {
  private static final Linear X = Linear.of(0);
  private static final Linear Y = Linear.of(1);

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void modestTargetsAreBeaten(String solver) {
    Problem modest = Models.square().goal(atLeast("a", X, 2)).goal(atLeast("b", Y, 3)).build();
    for (String method : List.of("lexicographic", "weighted", "chebyshev", "extended")) {
      assertArrayEquals(
          new double[] {10, 10}, point(modest, optimum(modest, method, solver)), 1e-9);
    }
  }

  @Test
  void aPlanThatCanImproveForEverIsKeptWithAWarning() {
    Problem.Builder open = Problem.builder("Open");
    open.variable(Variable.real("x", 0, Models.ANY));
    Result result = solve(open.goal(atLeast("a", X, 2)).build(), "weighted", "");
    assertEquals(List.of(0.0), result.solutions().get(0).achievement());
    assertSays("without limit", result.warnings());
  }

  @Test
  void unlikeGoalsAreNamedUntilTheyAreNormalised() {
    assertSays("earnings is about", solve(Models.workshop(), "weighted", "").warnings());
    assertEquals(
        List.of(), solve(Models.workshop(), "weighted", "", "normalize=target").warnings());
  }

  @Test
  void aTargetOfZeroScalesByOne() {
    Problem problem = Models.square().goal(atLeast("a", X.plus(-12), 0)).build();
    Result result = solve(problem, "weighted", "", "normalize=target");
    assertEquals(2, result.solutions().get(0).achievement().get(0), 1e-9);
    assertSays("The target of a is 0", result.warnings());
  }

  @Test
  void slackOnAPriorityServesTheNext() {
    Problem problem =
        Models.square()
            .constraint(Constraint.atMost("room", Linear.dense(1, 1), 10))
            .goal(atLeast("a", X, 14))
            .goal(Models.goal("b", Y, 10, Side.weighing(1), Side.FREE, 2))
            .build();
    assertEquals(List.of(7.0, 7.0), optimum(problem, "lexicographic", "", "slack=3").achievement());
    assertEquals(
        List.of(6.0, 8.0), optimum(problem, "lexicographic", "", "slackPercent=50").achievement());
  }

  @Test
  void membershipsMeetInTheMiddle() {
    Problem problem =
        Models.square()
            .constraint(Constraint.atMost("room", Linear.dense(1, 1), 10))
            .goal(Models.goal("a", X, 8, new Side(true, 1, 4), Side.FREE, 1))
            .goal(Models.goal("b", Y, 8, new Side(true, 1, 8), Side.FREE, 1))
            .build();
    Solution plan = optimum(problem, "fuzzy", "");
    assertArrayEquals(new double[] {6, 4}, point(problem, plan), 1e-9);
    plan.goals().forEach(goal -> assertEquals(0.5, goal.membership().orElseThrow(), 1e-9));
  }

  @Test
  void attainmentGoesBelowZeroWhereAllGoalsCanBeBeaten() {
    Problem modest = Models.square().goal(atLeast("a", X, 2)).goal(atLeast("b", Y, 3)).build();
    assertEquals(-7, optimum(modest, "attainment", "").achievement().get(0), 1e-9);
  }

  @Test
  void aHardTargetOutOfReachIsNamed() {
    Problem problem =
        Models.square()
            .objective(Objective.maximize("a", X))
            .objective(Objective.maximize("b", Y))
            .build();
    Result result = solve(problem, "attainment", "", "targets=11,5", "weights=0,1");
    assertEquals(List.of("the target of a"), names(result));
  }

  @Test
  void aPartOfAPlanIsCompletedOrItsBreachNamed() {
    Problem.Builder model =
        Models.square()
            .constraint(Constraint.atMost("room", Linear.dense(1, 1), 8))
            .objective(Objective.maximize("b", Y));
    Result completed = solve(model.current(0, 3).build(), "evaluate", "");
    assertEquals(Status.FEASIBLE, completed.status());
    assertEquals(5, completed.solutions().get(0).objectives().get("b"), 1e-9);
    Result broken = solve(model.current(0, 9).build(), "evaluate", "");
    assertEquals(List.of("room"), names(broken));
    assertSays("room is 1 above", broken.notes());
    assertEquals(
        List.of("x <= 10", "room"),
        names(solve(model.current(0, 11).current(1, 0).build(), "evaluate", "")));
  }

  @Test
  void aReplicaRunsFromThePatternToTheBestPlan() {
    Problem farm = Models.farm();
    double[] copy = point(farm, optimum(farm, "replica", "", "pattern=proven", "alpha=0"));
    assertArrayEquals(new double[] {263.5125, 129.2456, 282.34}, copy, 1e-3);
    double[] best = point(farm, optimum(farm, "replica", "", "pattern=proven", "alpha=1"));
    assertArrayEquals(point(farm, optimum(farm, "lexicographic", "")), best, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "fuzzy, improve=true, no goal has a tolerance",
    "balance, improve=true, only goals",
    "evaluate, normalize=none, states no plan",
    "extended, lambda=1.5, from 0 up to 1",
    "weighted, weights=1, this model has goals",
    "lexicographic, 'slack=1,2,3,4', 4 numbers for 3 levels",
    "replica, pattern=orders, no param 'orders'",
    "chebyshev, lambda=0.5, has no option 'lambda'"
  })
  void whatDoesNotFitTheWorkshopIsRefused(String method, String setting, String cause) {
    InputException refusal =
        assertThrows(InputException.class, () -> solve(Models.workshop(), method, "", setting));
    assertSays(cause, List.of(refusal.getMessage()));
  }

  private static List<String> names(Result result) {
    assertEquals(Status.INFEASIBLE, result.status());
    return result.conflict().stream().map(ConflictMember::name).toList();
  }
}
