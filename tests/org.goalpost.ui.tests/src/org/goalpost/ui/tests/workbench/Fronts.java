package org.goalpost.ui.tests.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Wait;

/** Results that no solver had to find. */
final class Fronts {
  private Fronts() {}

  /** Five plans. The cheapest is the second, and the dearest the fourth. */
  static Result five() {
    return result(
        List.of(plan(30, 7, 2), plan(10, 1, 9), plan(20, 4, 5), plan(100, 9, 1), plan(60, 8, 3)));
  }

  /** Points on an eighth of a sphere. */
  static Result sphere(int size) {
    Random random = new Random(1);
    return result(
        IntStream.range(0, size)
            .mapToObj(
                i -> {
                  double[] p = random.doubles(3).toArray();
                  double norm = Math.sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]);
                  return plan(100 * p[0] / norm, 10 - 10 * p[1] / norm, 10 * p[2] / norm);
                })
            .toList());
  }

  /** Shows a result as that of a new model. */
  static ShownResult show(Result result) throws CoreException {
    IFile model = Bench.file("plan.goal", "model Plan\nvar x >= 0\nminimize cost: x\n");
    ShownResult shown =
        ShownResult.finished("plan-1", model, ShownResult.fingerprintOf(model), result);
    ResultSelection.get().show(shown);
    Wait.idle();
    return shown;
  }

  private static Result result(List<Solution> solutions) {
    Map<String, Sense> senses = new LinkedHashMap<>();
    senses.put("cost", Sense.MINIMIZE);
    senses.put("service", Sense.MAXIMIZE);
    senses.put("risk", Sense.MINIMIZE);
    return new Result(
        "Plan",
        "front",
        "highs",
        1,
        Status.OPTIMAL,
        Optional.of(false),
        senses,
        solutions,
        Map.of(),
        List.of(),
        List.of(),
        List.of("Demand <b>&</b> supply differ."));
  }

  private static Solution plan(double cost, double service, double risk) {
    GoalOutcome budget =
        new GoalOutcome(
            "budget", 1, "<=", 25, cost, Math.max(0, cost - 25), OptionalDouble.empty());
    return new Solution(
        "",
        true,
        OptionalDouble.empty(),
        Map.of("cost", cost, "service", service, "risk", risk),
        List.of(),
        List.of(budget),
        Map.of("x", cost / 10),
        Map.of(),
        Map.of("orders", new Table(List.of("item", "amount"), List.of(List.of("=oak", 2 * cost)))));
  }
}
