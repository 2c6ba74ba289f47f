package org.goalpost.method.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;

/** Runs the installed methods as the command does. */
final class Runs {
  private Runs() {}

  /** Each setting is {@code name=value}. */
  static Result solve(Problem problem, String method, String solver, String... settings) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String setting : settings) {
      options.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return ActiveRun.solve(problem, method, RunSettings.of(solver, options), RunListener.NONE);
  }

  /** The one solution of a run that must end proved. */
  static Solution optimum(Problem problem, String method, String solver, String... settings) {
    Result result = solve(problem, method, solver, settings);
    assertEquals(Status.OPTIMAL, result.status(), () -> solver + ": " + result.warnings());
    assertEquals(1, result.solutions().size());
    return result.solutions().get(0);
  }

  static double[] point(Problem problem, Solution solution) {
    return problem.variables().stream()
        .mapToDouble(variable -> solution.variables().getOrDefault(variable.name(), 0.0))
        .toArray();
  }

  static void assertSays(String words, List<String> sentences) {
    assertTrue(
        sentences.stream().anyMatch(sentence -> sentence.contains(words)),
        () -> "'" + words + "' is not in " + sentences);
  }
}
