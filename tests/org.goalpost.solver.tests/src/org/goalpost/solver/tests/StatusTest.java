package org.goalpost.solver.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a solve ends, as a method sees it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StatusTest {
  private static final Linear MAXIMIZE_BOTH = Linear.dense(-1, -1);

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void anUnboundedLinearProgramIsNotInfeasible(String solver) {
    assertEquals(Status.UNBOUNDED, solve(open(false), MAXIMIZE_BOTH, solver).status());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void anUnboundedIntegerProgramIsNotInfeasible(String solver) {
    assertEquals(Status.UNBOUNDED, solve(open(true), MAXIMIZE_BOTH, solver).status());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void aTimeLimitBeforeAnySolutionGivesNone(String solver) {
    RunSettings brief =
        new RunSettings(solver, Map.of(), Limits.NONE.withSeconds(0.1), () -> false);
    Outcome outcome =
        new ActiveRun(marketSplit(0), brief, RunListener.NONE)
            .optimizer()
            .minimize(Subproblem.minimizing(Linear.ZERO));
    assertEquals(Status.STOPPED, outcome.status());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void stopAfterTheFirstReportOfASolutionKeepsIt(String solver) {
    AtomicBoolean reported = new AtomicBoolean();
    RunListener listener =
        new RunListener() {
          @Override
          public void bounds(double best, double bound) {
            reported.compareAndSet(false, Double.isFinite(best));
          }
        };
    Problem problem = marketSplit(10_000);
    Linear.Builder misses = new Linear.Builder();
    for (int j = 70; j < problem.variables().size(); j++) {
      misses.add(j, 1);
    }
    RunSettings settings = new RunSettings(solver, Map.of(), Limits.NONE, reported::get);
    Outcome outcome =
        new ActiveRun(problem, settings, listener)
            .optimizer()
            .minimize(Subproblem.minimizing(misses.build()));
    assertEquals(Status.FEASIBLE, outcome.status());
    assertTrue(outcome.bound() < outcome.value());
  }

  /** CP-SAT needs limits on every column, so it depends on those that Goalpost derives. */
  @Test
  void allSolversAgreeOnProgramsWithOpenLimits() {
    Random random = new Random(1);
    for (int k = 0; k < 60; k++) {
      Problem.Builder problem = Problem.builder("open");
      for (int j = 0; j < 3; j++) {
        double lower = random.nextInt(4) == 0 ? NEGATIVE_INFINITY : 0;
        problem.variable(Variable.whole("x" + j, lower, POSITIVE_INFINITY));
      }
      for (int i = 0; i < 4; i++) {
        Linear terms = Linear.dense(random.ints(3, -2, 6).asDoubleStream().toArray());
        problem.constraint(Constraint.atMost("c" + i, terms, random.nextInt(-10, 60)));
      }
      Linear cost = Linear.dense(random.ints(3, -5, 3).asDoubleStream().toArray());
      Outcome expected = solve(problem.build(), cost, "scip");
      for (String solver : new String[] {"highs", "cpsat"}) {
        Outcome outcome = solve(problem.build(), cost, solver);
        assertEquals(expected.status(), outcome.status(), solver + " on program " + k);
        assertEquals(expected.value(), outcome.value(), solver + " on program " + k);
      }
    }
  }

  private static Outcome solve(Problem problem, Linear loss, String solver) {
    return new ActiveRun(problem, RunSettings.of(solver, Map.of()), RunListener.NONE)
        .optimizer()
        .minimize(Subproblem.minimizing(loss));
  }

  private static Problem open(boolean integer) {
    Problem.Builder problem = Problem.builder("open");
    problem.variable(new Variable("x", integer, 0, POSITIVE_INFINITY, SourceLocation.NONE));
    problem.variable(new Variable("y", integer, 0, POSITIVE_INFINITY, SourceLocation.NONE));
    return problem.constraint(Constraint.atMost("gap", Linear.dense(1, -1), 1)).build();
  }

  /** Eight sums of 70 binaries, each of which may miss half its total by so much. */
  private static Problem marketSplit(int miss) {
    Random random = new Random(1);
    Problem.Builder problem = Problem.builder("split");
    for (int j = 0; j < 70; j++) {
      problem.variable(Variable.binary("x" + j));
    }
    for (int i = 0; i < 8; i++) {
      Linear demand = Linear.dense(random.ints(70, 1, 100).asDoubleStream().toArray());
      Linear under = Linear.of(problem.variable(Variable.whole("under" + i, 0, miss)));
      problem.constraint(Constraint.exactly("half" + i, demand.plus(under), 1750));
    }
    return problem.build();
  }
}
