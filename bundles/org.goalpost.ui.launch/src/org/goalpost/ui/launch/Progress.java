package org.goalpost.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;

/** All that a run has reported so far: what is shown meanwhile, and what is left if it is lost. */
final class Progress {
  private final long start = System.nanoTime();
  private final List<Solution> solutions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final boolean sweep;
  private Result outline;
  private Optional<Result> latest = Optional.empty();
  private String activity = "reading the model";
  private String bounds = "";

  Progress(String model, Request request) {
    sweep = request.sweep().isPresent();
    outline =
        new Result(
            model,
            request.method(),
            request.solver(),
            0,
            Status.STOPPED,
            Optional.empty(),
            Map.of(),
            List.of(),
            Map.of(),
            List.of(),
            List.of(),
            List.of());
  }

  synchronized void add(Message message) {
    if (message instanceof Message.Activity step) {
      activity = step.text();
      bounds = "";
    } else if (message instanceof Message.Bounds known) {
      bounds = describe(known);
    } else if (message instanceof Message.Started started) {
      outline = started.outline();
      activity = "solving";
      latest = Optional.empty();
    } else if (message instanceof Message.Found found) {
      solutions.add(found.solution());
      latest = Optional.empty();
    } else if (message instanceof Message.Warning warning) {
      warnings.add(warning.text());
      latest = Optional.empty();
    }
  }

  /** What it is doing, for how long it has run, and how far it has come. */
  synchronized String describe() {
    String found =
        solutions.isEmpty() || activity.matches("\\d.*")
            ? ""
            : Numbers.count(solutions.size(), "solution") + ", ";
    return found + activity + bounds + " (" + Math.round(seconds()) + " s)";
  }

  /** The same object until there is news, so that the views have nothing to do. */
  synchronized Result soFar() {
    latest = Optional.of(latest.orElseGet(this::remains));
    return latest.get();
  }

  /** A result that claims nothing about the run as a whole. */
  synchronized Result remains() {
    return new Result(
        outline.model(),
        outline.method(),
        outline.solver(),
        seconds(),
        solutions.isEmpty() ? Status.STOPPED : Status.FEASIBLE,
        isFront() ? Optional.of(false) : Optional.empty(),
        outline.objectives(),
        List.copyOf(solutions),
        Map.of(),
        List.of(),
        outline.notes().stream().filter(Result::isNotice).toList(),
        warnings.stream().distinct().toList());
  }

  /** Without goals or a sweep, several solutions of several objectives are points of a front. */
  private boolean isFront() {
    return outline.complete().isPresent()
        || (!sweep
            && outline.objectives().size() > 1
            && solutions.stream().allMatch(solution -> solution.goals().isEmpty())
            && (solutions.size() > 1 || outline.method().equals("front")));
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String describe(Message.Bounds known) {
    return (Double.isFinite(known.best())
            ? "; best in this step " + Numbers.readable(known.best())
            : "")
        + (Double.isFinite(known.gap()) ? ", gap " + Numbers.percent(known.gap()) : "");
  }
}
