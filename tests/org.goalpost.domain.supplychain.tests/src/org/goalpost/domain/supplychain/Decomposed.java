package org.goalpost.domain.supplychain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.testing.Networks;
import org.goalpost.testing.Repository;

/** Solves a model both scenario by scenario and as one program. */
final class Decomposed {
  static final String NOTE = "Benders decomposition solved the scenarios one by one.";

  private Decomposed() {}

  /** The wine network with other objectives. */
  static Problem wine(String aims) throws IOException {
    String text = Files.readString(Repository.example("wine.goal"));
    return Plans.compile(text.substring(0, text.indexOf("minimize cost")) + aims);
  }

  /** A sample of a facility location model, taken as the whole truth. */
  static Problem facilities(int sites, int customers, int scenarios, String aims) {
    return Plans.compile(Networks.facilities(sites, customers, scenarios, 3) + aims).toBuilder()
        .sample(false)
        .build();
  }

  /** Options are written {@code name=value}. */
  static RunSettings settings(String solver, String... options) {
    return RunSettings.of(
        solver,
        Stream.of(options)
            .map(option -> option.split("="))
            .collect(Collectors.toMap(o -> o[0], o -> o[1])));
  }

  static Result solve(Problem problem, String method, String solver, String... options) {
    return ActiveRun.solve(problem, method, settings(solver, options), RunListener.NONE);
  }

  /** No step may have gone to one program. */
  static Result byBenders(Problem problem, String method, String solver) {
    Result result = solve(problem, method, solver, "decomposition=benders");
    assertTrue(result.notes().contains(NOTE), () -> result.notes() + " " + result.warnings());
    assertTrue(
        result.warnings().stream().noneMatch(w -> w.contains("took over")),
        result.warnings()::toString);
    return result;
  }

  static Result asOneProgram(Problem problem, String method) {
    Result result = solve(problem, method, "highs", "decomposition=off");
    assertFalse(result.notes().contains(NOTE));
    return result;
  }

  static void assertSameObjectives(Result expected, Result found, double share, String what) {
    assertEquals(expected.status(), found.status(), () -> what + " " + found.warnings());
    assertEquals(expected.solutions().size(), found.solutions().size(), what);
    for (int i = 0; i < expected.solutions().size(); i++) {
      Map<String, Double> values = expected.solutions().get(i).objectives();
      double size = values.values().stream().mapToDouble(Math::abs).max().orElse(0);
      for (String name : values.keySet()) {
        assertEquals(
            values.get(name),
            found.solutions().get(i).objectives().get(name),
            share * size + 1e-9,
            what + ", " + name);
      }
    }
  }
}
