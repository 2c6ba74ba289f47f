package org.goalpost.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Generation;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.RunListener;
import org.goalpost.engine.uncertainty.RemoteReplications;
import org.goalpost.engine.uncertainty.UncertaintyStudy;
import org.goalpost.io.run.Request;
import org.goalpost.language.source.Changes;

/** A run that is followed by an {@link UncertaintyStudy}. Both share its time limit. */
final class StudiedRun {
  private StudiedRun() {}

  static boolean isFor(Prepared prepared) {
    return prepared.problem().isSample() || prepared.settings().worth();
  }

  static Result run(
      ModelFile model,
      Prepared prepared,
      Optional<RemoteReplications> remote,
      RunListener listener,
      BooleanSupplier stop) {
    if (!(model instanceof ModelFile.Written written)) {
      throw new InputException("--worth needs a .goal model", "This format states no scenarios.");
    }
    Request request = prepared.request();
    Settings settings = prepared.settings();
    Changes changes = ModelFile.changes(settings.params(), request);
    UncertaintyStudy study;
    try {
      study =
          new UncertaintyStudy(
              written.parsed(),
              changes,
              settings::ordered,
              prepared.problem(),
              prepared.runSettings(stop),
              settings.worth());
    } catch (InputException notConvex) {
      if (settings.worth() || !ModelFile.takesNonlinear(prepared.method())) {
        throw notConvex;
      }
      return Engine.run(prepared, listener, stop)
          .plusNotes(List.of("A nonlinear model's plans are not tried on fresh scenarios."));
    }
    if (remote.isPresent() && !study.hasReplications()) {
      throw nothingToShare();
    }
    Request shorter = request.withTimeLimit(request.timeLimit() * study.shareOfMethod());
    var once = new Once(listener);
    Result result =
        Engine.run(
            new Prepared(shorter, prepared.method(), prepared.problem(), settings), once, stop);
    if (result.solutions().isEmpty()) {
      return result;
    }
    // A method need not publish its last solution, but it must outlive a failure of the study.
    result.solutions().forEach(once::solution);
    return study.run(result, request.timeLimit() - result.seconds(), remote, listener);
  }

  static InputException nothingToShare() {
    return new InputException(
        "--spark makes the replications of a sample, and this run has none",
        "Leave it out, or ask for a sample, as with --sample 100, without --sweep.");
  }

  /** Passes each solution on once. */
  private record Once(RunListener listener, Set<Solution> published) implements RunListener {
    Once(RunListener listener) {
      this(
          listener,
          Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>())));
    }

    @Override
    public void activity(String text) {
      listener.activity(text);
    }

    @Override
    public void bounds(double best, double bound) {
      listener.bounds(best, bound);
    }

    @Override
    public void solution(Solution solution) {
      if (published.add(solution)) {
        listener.solution(solution);
      }
    }

    @Override
    public void generation(Supplier<Generation> generation) {
      listener.generation(generation);
    }

    @Override
    public void holding() {
      listener.holding();
    }

    @Override
    public void warning(String text) {
      listener.warning(text);
    }
  }
}
