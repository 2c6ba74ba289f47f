package org.goalpost.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.io.run.Request;

/** A request whose model is compiled and whose settings are checked: ready to run. */
public record Prepared(Request request, String method, Problem problem, Settings settings) {
  /**
   * Prepares a request for a method, of any kind, that has these options.
   *
   * @throws InputException if the model or a setting is wrong
   */
  public static Prepared of(
      ModelFile model, Request request, String method, List<Option<?>> options) {
    Settings settings = Settings.sort(request.settings(), method, options, model.paramNames());
    Problem problem = model.compileFor(method, ModelFile.changes(settings.params(), request));
    return new Prepared(request, method, settings.ordered(problem), settings);
  }

  /** The solver, options and limits. */
  public RunSettings runSettings(BooleanSupplier stop) {
    int cores = Runtime.getRuntime().availableProcessors();
    Limits limits =
        Limits.NONE
            .withSeconds(request.timeLimit())
            .withSeed(request.seed())
            .withThreads(request.threads() == 0 ? cores : request.threads());
    return new RunSettings(request.solver(), settings.options(), limits, stop);
  }

  /** The doubts about the model and the settings. */
  public List<String> warnings() {
    return Stream.concat(
            problem.warnings().stream().map(Prepared::sentence), settings.warnings().stream())
        .toList();
  }

  /** The result of a run that has found nothing yet. */
  public Result outline() {
    Map<String, Sense> senses = new LinkedHashMap<>();
    problem.objectives().forEach(objective -> senses.put(objective.name(), objective.sense()));
    return new Result(
        problem.name(),
        method,
        request.solver(),
        0,
        Status.STOPPED,
        Optional.empty(),
        senses,
        List.of(),
        Map.of(),
        List.of(),
        Result.noticeOf(problem),
        warnings());
  }

  /** A warning on one line, for a list that is known to hold warnings. */
  public static String sentence(Diagnostic warning) {
    String place = warning.location().toString();
    return (place.isEmpty() ? "" : place + ": ")
        + warning.cause()
        + (warning.advice().isEmpty() ? "" : ". " + warning.advice());
  }
}
