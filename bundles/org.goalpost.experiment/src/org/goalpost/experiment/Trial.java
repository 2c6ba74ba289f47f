package org.goalpost.experiment;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.engine.Engine;
import org.goalpost.engine.EngineListener;
import org.goalpost.experiment.Plan.Case;
import org.goalpost.experiment.Plan.Contender;
import org.goalpost.io.result.Fingerprint;
import org.goalpost.io.result.SavedResult;
import org.goalpost.io.run.Request;

/** One run of an experiment. */
record Trial(Plan plan, Case task, Contender contender, long seed) {
  private static final int DIGEST_LENGTH = 16;

  String label() {
    return task.label() + ", " + contender.label() + ", seed " + seed;
  }

  /** It has one thread, since the runs go side by side. */
  Request request() {
    Request request =
        Request.of(task.model())
            .withMethod(contender.method())
            .withSolver(contender.solver())
            .withSeed(seed)
            .withTimeLimit(plan.timeLimit())
            .withThreads(1);
    for (Map.Entry<String, String> setting : settings().entrySet()) {
      request = request.withSetting(setting.getKey(), setting.getValue());
    }
    return request;
  }

  /**
   * The name of its file. It changes with all that can change the run, and with nothing else, so
   * that an edited plan keeps the runs that still hold.
   */
  String fileName() {
    String identity =
        String.join(
            "\n",
            task.fingerprint(),
            contender.method(),
            contender.solver(),
            settings().toString(),
            Double.toString(plan.timeLimit()),
            Boolean.toString(plan.savesDetails()));
    String digest = Hashing.sha256().hashString(identity, StandardCharsets.UTF_8).toString();
    return "%s-%s-seed%s.result.json"
        .formatted(
            contender.method().replaceAll("\\W", "_"), digest.substring(0, DIGEST_LENGTH), seed);
  }

  /** Solves, on the caller's thread. */
  SavedResult run(BooleanSupplier stop) {
    Request request = request();
    Result result = Engine.solve(request, EngineListener.NONE, stop);
    SourceLocation model = SourceLocation.of(task.model().toString());
    if (!Fingerprint.of(task.model()).equals(task.fingerprint())) {
      throw new InputException(
          model, "the model has changed since the experiment began", "Start the experiment again.");
    }
    if (result.objectives().isEmpty()) {
      throw new InputException(
          model, "the model has no objectives to compare the runs by", "Minimize or maximize one.");
    }
    if (!result.solutions().isEmpty()) {
      // Refuses values that could not be scored.
      var unused = PointSet.of(result, model.file());
    }
    List<Solution> solutions =
        result.solutions().stream().map(s -> plan.savesDetails() ? s : figures(s)).toList();
    return new SavedResult(
        result.withSolutions(result.status(), solutions),
        task.model().toAbsolutePath().toString(),
        task.fingerprint(),
        request.commandLine());
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(task.shared());
    task.params().forEach((name, value) -> settings.put("param." + name, value));
    settings.putAll(contender.options());
    return settings;
  }

  private static Solution figures(Solution whole) {
    return new Solution(
        whole.label(),
        whole.proved(),
        whole.gap(),
        whole.objectives(),
        whole.achievement(),
        List.of(),
        Map.of(),
        whole.summary(),
        Map.of());
  }
}
