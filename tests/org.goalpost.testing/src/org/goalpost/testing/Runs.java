package org.goalpost.testing;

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
public final class Runs {
  private Runs() {}

  /** Each setting is {@code name=value}. */
  public static Result solve(Problem problem, String method, String solver, String... settings) {
    return ActiveRun.solve(
        problem, method, RunSettings.of(solver, options(settings)), RunListener.NONE);
  }

  /** The one solution of a run that must end proved. */
  public static Solution optimum(
      Problem problem, String method, String solver, String... settings) {
    Result result = solve(problem, method, solver, settings);
    assertEquals(Status.OPTIMAL, result.status(), () -> solver + ": " + result.warnings());
    assertEquals(1, result.solutions().size());
    return result.solutions().get(0);
  }

  /** A value for each variable. */
  public static double[] point(Problem problem, Solution solution) {
    return problem.variables().stream()
        .mapToDouble(variable -> solution.variables().getOrDefault(variable.name(), 0.0))
        .toArray();
  }

  /** Asserts that some note or warning holds the words. */
  public static void assertSays(String words, List<String> sentences) {
    assertTrue(
        sentences.stream().anyMatch(sentence -> sentence.contains(words)),
        () -> "'" + words + "' is not in " + sentences);
  }

  /** Options that are written as {@code name=value}. */
  public static Map<String, String> options(String... settings) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options.put(parts[0], parts[1]);
    }
    return options;
  }
}
