package org.goalpost.engine;

import java.util.Map;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.threads.Daemons;
import org.goalpost.language.GoalLanguage;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;

/** Does ahead of time what every run would otherwise wait for. A fault is left for the run. */
public final class WarmUp {
  private static final String MODEL =
      """
      model WarmUp
      set Items = 1..2
      var take[Items] integer >= 0
      constraint room: sum(i * take[i] for i in Items) <= 3
      maximize value: take[1] + 3 * take[2]
      """;

  private WarmUp() {}

  /** Starts the parser on another core, while the caller reads its arguments. */
  public static void languageInBackground() {
    Daemons.start("warm-up", () -> quietly(GoalLanguage::injector));
  }

  /** Loads the language and the solvers' native code, and solves a small model. */
  public static void everything() {
    quietly(
        () -> {
          Problem problem = ParsedModel.of(ModelText.of(MODEL)).compile();
          ActiveRun.solve(
              problem, Methods.suiting(problem), RunSettings.of("", Map.of()), RunListener.NONE);
        });
    Extensions.solvers().all().forEach(solver -> quietly(() -> solver.call(Solver::obstacle)));
  }

  private static void quietly(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError fault) {
      // Prints it under GOALPOST_DEBUG. A run that needs this step meets it again, and reports it.
      Failure.of(fault);
    }
  }
}
