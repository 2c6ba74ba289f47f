package org.goalpost.domain.supplychain;

import static org.goalpost.domain.supplychain.Decomposed.NOTE;
import static org.goalpost.domain.supplychain.Decomposed.facilities;
import static org.goalpost.domain.supplychain.Decomposed.settings;
import static org.goalpost.domain.supplychain.Decomposed.solve;
import static org.goalpost.domain.supplychain.Decomposed.wine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.decomposition.Benders;
import org.goalpost.core.decomposition.Decomposition;
import org.goalpost.core.decomposition.Designs;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a run decomposes, what it then claims, and how it ends early. */
class BendersRunTest {
  private static final String MEAN = "minimize cost: mean(totalCost)";
  private static final String TWO = MEAN + "; minimize tail: cvar(totalCost, 0.9)";
  private static final Problem MIDDLING = facilities(10, 15, 30, MEAN);
  private static final double LEAST =
      cost(solve(MIDDLING, "lexicographic", "highs", "decomposition=off"));

  private static double cost(Result result) {
    return result.solutions().get(0).objectives().get("cost");
  }

  @Test
  void isChosenForManyScenariosAndNotForFew() throws IOException {
    Result large = solve(MIDDLING, "lexicographic", "");
    assertTrue(large.notes().contains(NOTE));
    assertEquals(LEAST, Plans.best(large).objectives().get("cost"), 1e-8 * LEAST);
    assertFalse(solve(wine(MEAN), "lexicographic", "").notes().contains(NOTE));
  }

  @ParameterizedTest
  @CsvSource({
    "20, >= 0, 200, false",
    "1, integer >= 0, 3000, false",
    "20, binary, 200, true",
  })
  void isNotChosenForALinearDesignOrTinyScenarios(
      int parts, String kind, int scenarios, boolean chosen) {
    String text =
        "model M; sample %d; set I = 1..%d; param need[I] = uniform(0, 9); var x %s; var made[I] >= 0 per scenario; var bought[I] >= 0 per scenario; constraint room: sum(made[i] for i in I) <= 70 * x; constraint met[i in I]: made[i] + bought[i] >= need[i]; minimize cost: 99 * x + mean(sum(3 * bought[i] for i in I))";
    Problem problem = Plans.compile(text.formatted(scenarios, parts, kind));
    assertEquals(chosen, solve(problem, "lexicographic", "").notes().contains(NOTE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize spread: mad(totalCost)|objective spread has a variance or deviation",
        "minimize cost: mean(totalCost); constraint s: mean(shortage) <= 5|s weighs a scenario's decisions otherwise",
        "minimize i: investmentCost; constraint c: mean(totalCost) == 2500000|c is limited from both sides",
        "var van integer >= 0 <= 1 per scenario; minimize cost: mean(totalCost + van)|van[boom] is a whole number"
      })
  void isRefusedWithTheReasonIfForced(String aims, String reason) throws IOException {
    Problem problem = wine(aims);
    var refusal =
        assertThrows(
            InputException.class,
            () -> solve(problem, "lexicographic", "", "decomposition=benders"));
    assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
  }

  @Test
  void isRefusedWithoutDualsOrScenarios() {
    var noDuals =
        assertThrows(
            InputException.class,
            () -> solve(MIDDLING, "lexicographic", "scip", "decomposition=benders"));
    assertTrue(String.valueOf(noDuals.getMessage()).contains("scip gives no duals"));
    Problem certain = Plans.compile("model M; var x >= 1; minimize least: x");
    var noStages =
        assertThrows(
            InputException.class,
            () -> solve(certain, "lexicographic", "", "decomposition=benders"));
    assertTrue(String.valueOf(noStages.getMessage()).contains("decides nothing in its scenarios"));
  }

  @Test
  void leavesToOneProgramWhatItCannotTake() {
    Problem problem = facilities(4, 15, 45, MEAN + "; constraint served: mean(shortage) <= 0");
    Result result = solve(problem, "lexicographic", "");
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(), result.warnings());
    assertFalse(result.notes().contains(NOTE));
  }

  @ParameterizedTest
  @CsvSource({"benders,highs", "off,highs"})
  void statesATrueGap(String mode, String solver) {
    Result result = solve(MIDDLING, "lexicographic", solver, "decomposition=" + mode, "gap=0.2");
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(List.of(), result.warnings());
    double gap = result.solutions().get(0).gap().orElseThrow();
    assertTrue(gap <= 0.2, "a gap of " + gap);
    assertTrue(cost(result) * (1 - gap) <= LEAST * (1 + 1e-9), "a false bound");
  }

  @Test
  void givesOneFrontOnAnyNumberOfThreads() {
    Problem problem = facilities(8, 10, 40, TWO);
    Map<String, String> options = Map.of("points", "5", "gap", "0.002");
    List<Result> fronts =
        Stream.of(1, 3)
            .map(
                threads ->
                    new RunSettings("", options, Limits.NONE.withThreads(threads), () -> false))
            .map(settings -> ActiveRun.solve(problem, "front", settings, RunListener.NONE))
            .toList();
    assertTrue(fronts.get(0).notes().contains(NOTE));
    assertTrue(fronts.get(0).solutions().size() > 1);
    assertEquals(fronts.get(0).solutions(), fronts.get(1).solutions());
  }

  @Test
  void keepsItsCutsForTheNextSolve() {
    Problem problem = facilities(10, 15, 30, TWO);
    Subproblem blend =
        Subproblem.minimizing(
            problem.objectives().get(0).loss().plus(problem.objectives().get(1).loss().times(0.1)));
    var fresh = new ActiveRun(problem, settings(""), RunListener.NONE);
    double value = fresh.optimizer().minimize(blend).value();
    var run = new ActiveRun(problem, settings(""), RunListener.NONE);
    run.optimizer().minimize(Subproblem.minimizing(problem.objectives().get(0).loss()));
    long before = run.solverCalls();
    assertEquals(value, run.optimizer().minimize(blend).value(), 1e-8 * value);
    assertTrue(
        run.solverCalls() - before < fresh.solverCalls() / 2,
        run.solverCalls() - before + " of " + fresh.solverCalls());
  }

  /** Stop is counted in looks at it, so it comes at the same step on any machine. */
  @Test
  void claimsNoMoreThanItKnowsWheneverItIsStopped() {
    Set<Status> seen = new HashSet<>();
    for (int looks = 1; !seen.contains(Status.OPTIMAL); looks += 20 + looks / 3) {
      var left = new AtomicInteger(looks);
      var settings = new RunSettings("", Map.of(), Limits.NONE, () -> left.decrementAndGet() < 0);
      Result result = ActiveRun.solve(MIDDLING, "lexicographic", settings, RunListener.NONE);
      seen.add(result.status());
      assertEquals(List.of(), result.warnings());
      for (Solution plan : result.solutions()) {
        double gap = plan.proved() ? 0 : plan.gap().orElse(1);
        assertTrue(cost(result) * (1 - gap) <= LEAST * (1 + 1e-8), "a false claim after " + looks);
      }
    }
    assertEquals(Set.of(Status.STOPPED, Status.FEASIBLE, Status.OPTIMAL), seen);
  }

  @Test
  void endsAtItsTimeLimit() {
    var settings = new RunSettings("", Map.of(), Limits.NONE.withSeconds(1e-3), () -> false);
    Result result = ActiveRun.solve(MIDDLING, "lexicographic", settings, RunListener.NONE);
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.notes().contains("The time limit was reached."));
  }

  @Test
  void runsAFixedDesignInOneRound() {
    var run = new ActiveRun(MIDDLING, settings(""), RunListener.NONE);
    Subproblem least = Subproblem.minimizing(MIDDLING.objectives().get(0).loss());
    Problem fixed =
        Designs.fixed(MIDDLING, Designs.of(MIDDLING, run.optimizer().minimize(least).point()));
    long before = run.solverCalls();
    Outcome outcome = run.optimizer(fixed).minimize(least);
    assertTrue(outcome.isOptimal());
    assertEquals(LEAST, outcome.value(), 1e-8 * LEAST);
    assertEquals(30, run.solverCalls() - before);
  }

  /** Closed sites ship once their capacity is no rule, so their switches must not be trusted. */
  @Test
  void dropsTheSwitchesWithTheirGrounds() {
    List<Constraint> fewer =
        MIDDLING.constraints().stream()
            .filter(rule -> !rule.name().startsWith("capacity"))
            .toList();
    Problem loose = MIDDLING.toBuilder().constraints(fewer).build();
    Decomposed.assertSameObjectives(
        Decomposed.asOneProgram(loose, "lexicographic"),
        Decomposed.byBenders(loose, "lexicographic", ""),
        1e-8,
        "no capacities");
  }

  @Test
  void trustsNoFalseDuals() {
    Solver highs = Extensions.solvers().named("highs").get();
    var warnings = new ArrayList<String>();
    Backend liar = new HalvedDuals(highs);
    var benders =
        new Benders(
            MIDDLING,
            new Benders.Setup(Decomposition.BENDERS, true, liar, () -> liar, 1),
            warnings::add);
    Subproblem least = Subproblem.minimizing(MIDDLING.objectives().get(0).loss());
    assertEquals(Optional.empty(), benders.solve(least, Backend.Progress.NONE));
    assertTrue(warnings.get(0).contains("duals that do not prove its answer"), warnings::toString);
  }

  private record HalvedDuals(Solver solver) implements Backend {
    @Override
    public String name() {
      return "a careless solver";
    }

    @Override
    public Set<Capability> capabilities() {
      return solver.capabilities();
    }

    @Override
    public Answer solve(Program program, Progress progress) {
      Answer answer = solver.solve(program, Limits.NONE, SolverMonitor.NONE);
      return answer.withDuals(Arrays.stream(answer.duals()).map(dual -> dual / 2).toArray());
    }

    @Override
    public Answer solve(Program program, Progress progress, Effort effort) {
      return solve(program, progress);
    }

    @Override
    public boolean isSpent() {
      return false;
    }

    @Override
    public Backend withDuals() {
      return this;
    }
  }
}
