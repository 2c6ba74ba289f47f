package org.goalpost.domain.treatment;

import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;

/** Compiles and solves treatments for tests. */
public final class Plans {
  private Plans() {}

  public static Problem compile(String text) {
    return ParsedModel.of(ModelText.of(text)).compile();
  }

  public static Result run(Problem problem, String method) {
    return ActiveRun.solve(problem, method, RunSettings.of("", Map.of()), RunListener.NONE);
  }

  /** Minimises the loss of the first objective. */
  public static Outcome best(Problem problem, String solver) {
    return new ActiveRun(problem, RunSettings.of(solver, Map.of()), RunListener.NONE)
        .optimizer()
        .minimize(Subproblem.minimizing(problem.objectives().get(0).loss()));
  }

  public static Solution solve(String text, String method) {
    return run(compile(text), method).solutions().get(0);
  }

  /** One figure of the table {@code doses}. */
  public static double dose(Solution plan, String structure, String metric) {
    return plan.tables().get("doses").rows().stream()
        .filter(row -> row.subList(0, 2).equals(List.of(structure, metric)))
        .mapToDouble(row -> ((Number) row.get(2)).doubleValue())
        .findFirst()
        .orElseThrow();
  }
}
