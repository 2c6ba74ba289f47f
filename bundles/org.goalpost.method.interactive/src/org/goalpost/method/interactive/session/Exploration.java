package org.goalpost.method.interactive.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.text.Numbers;

/**
 * A dialogue under way, with its history, saved after every change. A saved step is worked out
 * again when it is first visited. For one thread at a time.
 */
public final class Exploration {
  /**
   * A step that has been worked out.
   *
   * @param run its solver and time, with the warnings of all steps on the way to it
   */
  private record Visit(Stage stage, Result run, Set<String> warnings) {}

  private final Problem problem;
  private final RunSettings settings;
  private final RunListener listener;
  private final SessionFile file;
  private final Extension<Dialogue> dialogue;
  private final Descriptions descriptions;
  private final Map<Integer, Visit> visits = new HashMap<>();
  private final List<String> saveWarnings = new ArrayList<>();
  private History history;

  /**
   * Begins or resumes an exploration, and works out its present step.
   *
   * @param settings the time limit holds for each step anew, and Stop abandons one
   * @throws InputException if the method does not suit the model, or a saved reply does not
   */
  public Exploration(Problem model, RunSettings settings, SessionFile file, RunListener listener) {
    this.problem = GoalObjectives.addedTo(model);
    this.settings = settings;
    this.listener = listener;
    this.file = file;
    dialogue = Dialogues.named(file.request().method());
    descriptions = new Descriptions(problem, settings);
    history = file.history();
    requireSameObjectives();
    visit(history.at());
  }

  /** What there is to show now. */
  public Snapshot snapshot() {
    Visit visit = visit(history.at());
    Findings findings = visit.stage().findings();
    Set<String> warnings = new LinkedHashSet<>(visit.warnings());
    List<Solution> solutions = descriptions.of(findings.candidates(), warnings);
    warnings.addAll(saveWarnings);
    Map<String, Table> tables = new LinkedHashMap<>(visit.stage().tables());
    if (!solutions.isEmpty()) {
      tables.put(Snapshot.HISTORY, history.table());
    }
    Result run = visit.run();
    Result result =
        new Result(
            run.model(),
            run.method(),
            run.solver().isEmpty()
                ? visit(history.steps().get(0).number()).run().solver()
                : run.solver(),
            visits.values().stream().mapToDouble(step -> step.run().seconds()).sum(),
            findings.status(),
            findings.complete(),
            run.objectives(),
            solutions,
            tables,
            List.of(),
            Stream.concat(run.notes().stream().filter(Result::isNotice), findings.notes().stream())
                .toList(),
            List.copyOf(warnings));
    return new Snapshot(
        result,
        visit.stage().bars(),
        visit.stage().questions(),
        history,
        file.path().toString(),
        "");
  }

  /** The problem as the dialogue sees it, with an objective for each goal statement. */
  public Problem problem() {
    return problem;
  }

  /**
   * Follows a reply, or {@code back}, {@code go STEP}, {@code note TEXT} or {@code accept
   * [REASON]}.
   *
   * @throws InputException to explain why it cannot; nothing has changed then
   */
  public void say(String line) {
    String[] words = line.strip().replaceAll("\\R", " ").split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    history =
        switch (words[0].toLowerCase(Locale.ROOT)) {
          case "back" -> back();
          case "go" -> go(rest);
          case "note" -> noting(rest);
          case "accept" -> (rest.isEmpty() ? history : noting(rest)).accepting();
          default -> follow(line);
        };
    saveWarnings.clear();
    file.save(history, saveWarnings::add);
  }

  /** Else the steps, notes and acceptance of one model would pass for those of another. */
  private void requireSameObjectives() {
    List<String> names = problem.objectives().stream().map(Objective::name).toList();
    for (Step step : history.steps()) {
      for (String recorded : step.objectives().keySet()) {
        // A name such as "cost 2030, net" is read back from the file in pieces.
        if (!names.contains(recorded)
            && names.stream().noneMatch(name -> name.contains(",") && name.contains(recorded))) {
          throw new InputException(
              new SourceLocation(file.path().toString(), step.line(), 1),
              "step %d is about '%s', which is no objective of %s"
                  .formatted(step.number(), recorded, problem.name()),
              "Name the model that was explored, or a new session file.");
        }
      }
    }
  }

  private History back() {
    if (history.present().parent() == 0) {
      throw new InputException("this is the first step, so there is none before it", "");
    }
    return history.goingTo(history.present().parent());
  }

  private History go(String text) {
    String digits = text.replaceFirst("^(to\\s+)?(step\\s+)?", "");
    int number = digits.matches("\\d{1,8}") ? Integer.parseInt(digits) : 0;
    if (history.find(number).isEmpty()) {
      throw new InputException("there is no step '" + digits + "'", "The history lists them.");
    }
    visit(number);
    return history.goingTo(number);
  }

  private History noting(String note) {
    if (note.isEmpty()) {
      throw new InputException("the note is empty", "Write it after the word note.");
    }
    return history.with(history.present().noting(note));
  }

  private History follow(String line) {
    Visit from = visit(history.at());
    Reply reply = Reply.parse(line, from.stage().questions());
    Visit to = compute(from.warnings(), run -> from.stage().next(run, reply));
    Step step =
        history.children(history.at()).stream()
            .filter(taken -> taken.reply().equals(reply.toString()))
            .findFirst()
            .orElse(
                new Step(
                    history.nextNumber(), history.at(), reply.toString(), Map.of(), List.of(), 0));
    visits.put(step.number(), to);
    return history.with(step.giving(objectives(to.stage()))).goingTo(step.number());
  }

  private Visit visit(int number) {
    List<Step> path = new ArrayList<>();
    for (int n = number; n > 0 && !visits.containsKey(n); n = path.get(0).parent()) {
      path.add(0, history.find(n).orElseThrow());
    }
    for (Step step : path) {
      Visit visit = step.parent() == 0 ? start() : replay(step);
      visits.put(step.number(), visit);
      if (step.objectives().isEmpty()) {
        history = history.with(step.giving(objectives(visit.stage())));
      } else {
        difference(step, visit.stage()).ifPresent(visit.warnings()::add);
      }
      if (visit.stage().findings().candidates().isEmpty()) {
        // The model has no solution any more, and that is the answer to every later reply too.
        path.forEach(later -> visits.putIfAbsent(later.number(), visit));
        break;
      }
    }
    return Optional.ofNullable(visits.get(number)).orElseThrow();
  }

  private Visit start() {
    new ActiveRun(problem, settings, listener)
        .checkOptions(dialogue.id(), dialogue.call(Dialogue::options));
    return compute(Set.of(), run -> dialogue.get().start(run));
  }

  private Visit replay(Step step) {
    Visit from = visit(step.parent());
    listener.activity("step " + step.number() + ": " + step.reply());
    try {
      Reply reply = Reply.parse(step.reply(), from.stage().questions());
      return compute(from.warnings(), run -> from.stage().next(run, reply));
    } catch (InputException e) {
      if (settings.stop().getAsBoolean()) {
        throw e;
      }
      Diagnostic why = e.diagnostics().get(0);
      throw new InputException(
          new SourceLocation(file.path().toString(), step.line(), 1),
          "step " + step.number() + " cannot be repeated: " + why.cause(),
          "Correct that line, or resume before it with the line: at " + step.parent());
    }
  }

  private Visit compute(Set<String> warned, Function<Run, Stage> work) {
    ActiveRun run = new ActiveRun(problem, settings, listener);
    Stage stage = dialogue.call(unused -> work.apply(run));
    if (settings.stop().getAsBoolean()) {
      throw new InputException("the step was stopped", "");
    }
    Set<String> warnings = new LinkedHashSet<>(warned);
    warnings.addAll(run.warnings());
    return new Visit(stage, run.result(dialogue.id(), Findings.of(List.of())), warnings);
  }

  private Map<String, Double> objectives(Stage stage) {
    Map<String, Double> values = new LinkedHashMap<>();
    stage.findings().candidates().stream()
        .limit(1)
        .forEach(
            plan ->
                problem
                    .objectives()
                    .forEach(o -> values.put(o.name(), o.expression().value(plan.point()) + 0.0)));
    return values;
  }

  /** Says so if a step no longer gives what it gave. The record itself stays as it is. */
  private static Optional<String> difference(Step step, Stage stage) {
    return stage.bars().stream()
        .filter(
            bar ->
                Math.abs(bar.value() - step.objectives().getOrDefault(bar.name(), bar.value()))
                    > 1e-5 * Math.abs(bar.nadir() - bar.ideal()) + 1e-8 * Math.abs(bar.value()))
        .findFirst()
        .map(
            bar ->
                "Step %d gave %s %s when it was taken, and gives %s now. The model or the solver has changed."
                    .formatted(
                        step.number(),
                        bar.name(),
                        Numbers.readable(step.objectives().getOrDefault(bar.name(), 0.0)),
                        Numbers.readable(bar.value())));
  }
}
