package org.goalpost.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.goalpost.analysis.failure.Diagnosis;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.Explainer;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.engine.uncertainty.RemoteReplications;
import org.goalpost.io.run.Request;

/** Takes a request from its file to its result. The command and the workbench both run this. */
public final class Engine {
  /** A run that used up its time limit on proving that there is no solution still says why. */
  private static final double LEAST_SECONDS_TO_EXPLAIN = 1;

  private Engine() {}

  /** Solves with nobody listening, and no way to stop. */
  public static Result solve(Request request) {
    return solve(request, EngineListener.NONE, () -> false);
  }

  /**
   * Solves, on the caller's thread. It writes no files; see {@link Output}.
   *
   * @throws InputException if the model or the request is wrong
   */
  public static Result solve(Request request, EngineListener listener, BooleanSupplier stop) {
    return solve(request, Optional.empty(), listener, stop);
  }

  /** The same, with a sample's replications made elsewhere; see {@link RemoteReplications}. */
  public static Result solve(
      Request request,
      Optional<UnaryOperator<String>> cluster,
      EngineListener listener,
      BooleanSupplier stop) {
    checkNames(request);
    listener.activity("reading the model");
    var remote = cluster.map(ask -> new RemoteReplications(request.model(), ask));
    ModelFile model = ModelFile.open(request.model());
    if (request.sweep().isPresent()) {
      if (remote.isPresent()) {
        throw StudiedRun.nothingToShare();
      }
      return new SweepRun(model, request, listener, stop).run(request.sweep().get());
    }
    Prepared prepared = prepare(model, request);
    if (remote.isPresent() && !prepared.problem().isSample()) {
      throw StudiedRun.nothingToShare();
    }
    listener.started(prepared.outline());
    prepared.warnings().forEach(listener::warning);
    Result result =
        StudiedRun.isFor(prepared)
            ? StudiedRun.run(model, prepared, remote, listener, stop)
            : run(prepared, listener, stop);
    return explain(result, prepared, listener, stop);
  }

  /** Adds to an infeasible or unbounded result why it is so; any other stays as it is. */
  public static Result explain(Result result, Problem problem, RunSettings settings) {
    boolean ownWords =
        result.status() == Status.INFEASIBLE && problem.reporter() instanceof Explainer;
    if (!needsExplaining(result) && !ownWords) {
      return result;
    }
    double left =
        Math.max(settings.limits().seconds() - result.seconds(), LEAST_SECONDS_TO_EXPLAIN);
    RunSettings rest =
        new RunSettings(
            settings.solver(), Map.of(), settings.limits().withSeconds(left), settings.stop());
    if (ownWords) {
      return ((Explainer) problem.reporter()).explain(result, problem, rest);
    }
    Diagnosis diagnosis =
        result.status() == Status.INFEASIBLE
            ? Diagnosis.ofInfeasible(problem, rest)
            : Diagnosis.ofUnbounded(problem, rest);
    return result
        .withConflict(diagnosis.conflict())
        .plusTables(diagnosis.tables())
        .plusNotes(diagnosis.notes());
  }

  static Result explain(
      Result result, Prepared prepared, RunListener listener, BooleanSupplier stop) {
    if (needsExplaining(result)) {
      listener.activity("working out why there is no solution");
    }
    return explain(result, prepared.problem(), prepared.runSettings(stop));
  }

  static Prepared prepare(ModelFile model, Request request) {
    if (!request.method().isEmpty()) {
      String id = request.method();
      return Prepared.of(model, request, id, Methods.named(id).call(Method::options));
    }
    // Only the compiled model tells which method suits, and so which names are options.
    Map<String, String> params =
        request.settings().entrySet().stream()
            .filter(setting -> Settings.isParam(setting.getKey(), model.paramNames()))
            .filter(
                setting ->
                    Settings.GENERAL.stream().noneMatch(o -> o.name().equals(setting.getKey())))
            .collect(
                Collectors.toMap(
                    s -> Settings.bare(s.getKey()),
                    Map.Entry::getValue,
                    (first, second) -> second,
                    LinkedHashMap::new));
    Problem problem = model.compile(ModelFile.changes(params, request));
    String id = Methods.suiting(problem);
    List<Option<?>> options = Methods.named(id).call(Method::options);
    Settings settings = Settings.sort(request.settings(), id, options, model.paramNames());
    return settings.params().equals(params)
        ? new Prepared(request, id, settings.ordered(problem), settings)
        : Prepared.of(model, request, id, options);
  }

  static Result run(Prepared prepared, RunListener listener, BooleanSupplier stop) {
    listener.activity("solving");
    return ActiveRun.solve(
            prepared.problem(), prepared.method(), prepared.runSettings(stop), listener)
        .plusWarnings(prepared.warnings());
  }

  /**
   * Reads a model and refuses what {@link #solve} would refuse before its search. A method or
   * solver that is named gets a run that is stopped from the start, so each states its needs in one
   * place only, a plug-in's too.
   */
  public static Problem check(Request request) {
    checkNames(request);
    Prepared prepared = prepare(ModelFile.open(request.model()), request);
    if (!request.method().isEmpty() || !request.solver().isEmpty()) {
      run(prepared, RunListener.NONE, () -> true);
    }
    return prepared.problem();
  }

  /** A mistyped name is refused before a large model is read. */
  private static void checkNames(Request request) {
    if (!request.method().isEmpty()) {
      Methods.named(request.method());
    }
    if (!request.solver().isEmpty()) {
      Extensions.solvers().named(request.solver());
    }
  }

  /** A method that names the broken rules itself, as {@code evaluate} does, has said why. */
  private static boolean needsExplaining(Result result) {
    return result.status() == Status.UNBOUNDED
        || (result.status() == Status.INFEASIBLE && result.conflict().isEmpty());
  }
}
