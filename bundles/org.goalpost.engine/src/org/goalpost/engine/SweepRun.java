package org.goalpost.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sweep;

/** Solves once for each value of an option or a param, and joins the results into one. */
final class SweepRun {
  private final ModelFile model;
  private final Request request;
  private final EngineListener listener;
  private final BooleanSupplier stop;
  private final List<SweepStep> steps = new ArrayList<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  SweepRun(ModelFile model, Request request, EngineListener listener, BooleanSupplier stop) {
    this.model = model;
    this.request = request;
    this.listener = listener;
    this.stop = stop;
  }

  Result run(Sweep sweep) {
    String name = sweep.name();
    if (request.settings().containsKey(name)) {
      throw new InputException("'" + name + "' is both set and swept", "Do one or the other.");
    }
    List<Double> values = sweep.values();
    Prepared first = Engine.prepare(model, request.withSetting(name, Numbers.exact(values.get(0))));
    if (first.settings().worth()) {
      throw new InputException("--worth cannot be swept", "Ask for it in a run of its own.");
    }
    // A value that will be refused is better refused before the others have taken their time.
    values.forEach(value -> settings(first, name, value));
    if (values.size() > 1) {
      prepare(first, name, values.get(values.size() - 1), request.timeLimit());
    }
    listener.started(first.outline());
    double seconds = 0;
    for (double value : values) {
      if (stop.getAsBoolean() || seconds >= request.timeLimit()) {
        break;
      }
      Prepared prepared = prepare(first, name, value, request.timeLimit() - seconds);
      String label = name + " = " + Numbers.exact(value);
      RunListener relay =
          relay(label, label + " (" + (steps.size() + 1) + " of " + values.size() + ")");
      prepared.warnings().forEach(relay::warning);
      Result result = Engine.run(prepared, relay, stop);
      // A method need not publish its last solution, but here the run goes on after it.
      result.solutions().forEach(relay::solution);
      seconds += result.seconds();
      steps.add(new SweepStep(value, label, result));
    }
    if (steps.isEmpty()) {
      return first.outline();
    }
    Result joined = join(name, seconds, values.size());
    if (first.problem().isSample()) {
      joined =
          joined.plusNotes(List.of("A sweep tries no plan on fresh scenarios, and gives no gap."));
    }
    if (!joined.solutions().isEmpty() || joined.status() == Status.STOPPED) {
      return joined;
    }
    return Engine.explain(
        joined.plusNotes(List.of("What follows is for " + steps.get(0).label() + ".")),
        first,
        listener,
        stop);
  }

  private Settings settings(Prepared first, String name, double value) {
    return Settings.sort(
        request.withSetting(name, Numbers.exact(value)).settings(),
        first.method(),
        Methods.named(first.method()).call(Method::options),
        model.paramNames());
  }

  /** The model is compiled again only when a param has changed. */
  private Prepared prepare(Prepared first, String name, double value, double seconds) {
    Settings settings = settings(first, name, value);
    Problem problem =
        settings.params().equals(first.settings().params())
            ? first.problem()
            : settings.ordered(
                model.compileFor(first.method(), ModelFile.changes(settings.params(), request)));
    return new Prepared(request.withTimeLimit(seconds), first.method(), problem, settings);
  }

  private RunListener relay(String label, String place) {
    Set<Solution> published =
        Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    return new RunListener() {
      @Override
      public void activity(String text) {
        listener.activity(place + ": " + text);
      }

      @Override
      public void holding() {
        listener.holding();
      }

      @Override
      public void bounds(double best, double bound) {
        listener.bounds(best, bound);
      }

      @Override
      public void solution(Solution solution) {
        if (published.add(solution)) {
          listener.solution(SweepStep.labelled(solution, label));
        }
      }

      @Override
      public void warning(String text) {
        if (warned.add(text)) {
          listener.warning(text);
        }
      }
    };
  }

  private Result join(String name, double seconds, int planned) {
    List<Result> results = steps.stream().map(SweepStep::result).toList();
    List<Solution> solutions = steps.stream().flatMap(step -> step.solutions().stream()).toList();
    boolean whole =
        steps.size() == planned && results.stream().noneMatch(r -> r.status() == Status.STOPPED);
    Result first = results.get(0);
    Status status;
    if (solutions.isEmpty()) {
      status = whole ? first.status() : Status.STOPPED;
    } else {
      boolean proved = whole && results.stream().noneMatch(r -> r.status() == Status.FEASIBLE);
      status = proved ? Status.OPTIMAL : Status.FEASIBLE;
    }
    Optional<Boolean> complete =
        results.stream()
            .flatMap(r -> r.complete().stream())
            .reduce(Boolean::logicalAnd)
            .map(all -> all && whole);
    String solvers =
        results.stream()
            .flatMap(r -> Arrays.stream(r.solver().split("\\+")))
            .filter(id -> !id.isEmpty())
            .distinct()
            .collect(Collectors.joining("+"));
    return new Result(
        first.model(),
        first.method(),
        solvers,
        seconds,
        status,
        complete,
        first.objectives(),
        solutions,
        Map.of("sweep", SweepTable.of(name, steps)),
        solutions.isEmpty() ? first.conflict() : List.of(),
        notes(name, planned),
        results.stream().flatMap(r -> r.warnings().stream()).distinct().toList());
  }

  /** A note that holds for only some of the values says for which. */
  private List<String> notes(String name, int planned) {
    Map<String, List<String>> valuesByNote = new LinkedHashMap<>();
    for (SweepStep step : steps) {
      for (String note : step.result().notes()) {
        valuesByNote.computeIfAbsent(note, n -> new ArrayList<>()).add(Numbers.exact(step.value()));
      }
    }
    List<String> notes = new ArrayList<>();
    valuesByNote.forEach(
        (note, values) ->
            notes.add(
                values.size() == steps.size()
                    ? note
                    : "For " + name + " = " + String.join(", ", values) + ": " + note));
    if (steps.stream().anyMatch(step -> step.result().complete().isPresent())) {
      notes.add("Each value of " + name + " has a front of its own.");
    }
    if (steps.size() < planned) {
      notes.add("The sweep ended after " + steps.size() + " of its " + planned + " values.");
    }
    return notes;
  }
}
