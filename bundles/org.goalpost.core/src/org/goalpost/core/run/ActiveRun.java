package org.goalpost.core.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Generation;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.ConvexOptimizer;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A run from its start to its {@link Result}. The clock starts when it is made. */
public final class ActiveRun implements Run {
  /** A domain's side questions get their own time, so that a stopped run is still described. */
  private static final Limits SIDE_QUESTION = Limits.NONE.withSeconds(10);

  private final Problem problem;
  private final RunSettings settings;
  private final RunListener listener;
  private final Extensions<Solver> installed = Extensions.solvers();
  private final Budget budget;
  private final TimeShares shares;
  private final Solvers solvers;
  private final Optimizers optimizers;
  private final SolutionMaker maker;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Candidate, Solution> solutions = new ConcurrentHashMap<>();
  private @Nullable Optimizer optimizer;
  private volatile @Nullable Method running;

  /** Starts a run for a caller that drives it itself, as a dialogue or a diagnosis does. */
  public ActiveRun(Problem problem, RunSettings settings, RunListener listener) {
    this.problem = problem;
    this.settings = settings;
    this.listener = listener;
    budget = new Budget(settings.limits(), settings.stop());
    shares = new TimeShares(budget);
    solvers = new Solvers(installed, budget, this::warn);
    optimizers = new Optimizers(settings, solvers, this::warn, listener::bounds);
    maker = new SolutionMaker(problem, new SideQuestions(), this::warn);
  }

  /** Runs an installed method to its end. */
  public static Result solve(
      Problem problem, String method, RunSettings settings, RunListener listener) {
    return new ActiveRun(problem, settings, listener).solve(Extensions.methods().named(method));
  }

  /** Checks the options, and runs a method to its end. */
  public Result solve(Extension<Method> method) {
    checkOptions(method.id(), method.call(Method::options));
    if (!takesNonlinear(method)) {
      Nonlinear.refuse(problem);
    }
    if (!settings.solver().isEmpty()) {
      optimizers.backend(problem);
    }
    return method.call(
        m -> {
          running = m;
          return result(method.id(), m.solve(this));
        });
  }

  /** Whether a method has declared that it needs no convex problem. */
  public static boolean takesNonlinear(Extension<Method> method) {
    return Boolean.parseBoolean(method.attribute("nonlinear"));
  }

  /** Refuses a setting that is none of these options, or a value that does not suit its option. */
  public void checkOptions(String method, List<Option<?>> own) {
    List<Option<?>> options = Stream.concat(own.stream(), Optimizers.OPTIONS.stream()).toList();
    String names = options.stream().map(Option::name).collect(Collectors.joining(", "));
    String advice = "It takes: " + names + ".";
    settings
        .options()
        .forEach(
            (name, text) ->
                options.stream()
                    .filter(option -> option.name().equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "method " + method + " has no option '" + name + "'", advice))
                    .parse(text));
  }

  /** Checks and describes what a method has found. */
  public Result result(String method, Findings findings) {
    List<Solution> checked = findings.candidates().stream().map(this::solution).toList();
    Map<String, Sense> senses = new LinkedHashMap<>();
    problem.objectives().forEach(objective -> senses.put(objective.name(), objective.sense()));
    List<String> notes = new ArrayList<>(Result.noticeOf(problem));
    notes.addAll(findings.notes());
    notes.addAll(optimizers.notes());
    gapOnSample(findings).ifPresent(notes::add);
    boolean finished =
        findings.status() != Status.FEASIBLE
            && findings.status() != Status.STOPPED
            && findings.complete().orElse(true);
    if (!finished && budget.isSpent()) {
      notes.add(budget.isStopAsked() ? "The run was stopped." : "The time limit was reached.");
    }
    return new Result(
        problem.name(),
        method,
        solvers.used(),
        budget.secondsUsed(),
        (problem.isSample() ? findings.unfinished() : findings).status(),
        findings.complete().map(complete -> complete && !problem.isSample()),
        senses,
        checked,
        Map.of(),
        findings.broken().stream()
            .map(rule -> new ConflictMember(rule.name(), rule.location()))
            .toList(),
        notes,
        warnings());
  }

  /** It is no solution's own gap, since that would be read as one over all scenarios. */
  private Optional<String> gapOnSample(Findings findings) {
    List<Candidate> open = findings.candidates().stream().filter(c -> !c.isProved()).toList();
    if (!problem.isSample() || open.isEmpty() || open.stream().anyMatch(c -> c.gap().isEmpty())) {
      return Optional.empty();
    }
    double gap = open.stream().flatMapToDouble(c -> c.gap().stream()).max().orElseThrow();
    return Optional.of(
        "On the sample itself, the search left a gap of %s%s."
            .formatted(findings.candidates().size() > 1 ? "up to " : "", Numbers.percent(gap)));
  }

  /** Checks and describes one candidate, once. */
  public Solution solution(Candidate candidate) {
    Solution known = solutions.get(candidate);
    if (known == null) {
      if (budget.isStopAsked()) {
        listener.holding();
      }
      known = maker.make(candidate);
      solutions.put(candidate, known);
    }
    return known;
  }

  /** How many programs have gone to a solver so far. */
  public long solverCalls() {
    return solvers.calls();
  }

  /** The warnings so far, each once. */
  public List<String> warnings() {
    synchronized (warnings) {
      return List.copyOf(warnings);
    }
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public <T> T option(Option<T> option) {
    return option.parse(settings.options().getOrDefault(option.name(), option.defaultText()));
  }

  @Override
  public synchronized Optimizer optimizer() {
    if (optimizer == null) {
      optimizer = shares.over(optimizers.create(problem, true));
    }
    return optimizer;
  }

  @Override
  public Optimizer optimizer(Problem derived) {
    return optimizers.create(derived, false);
  }

  @Override
  public void shareTime(int solves) {
    shares.expect(solves);
  }

  @Override
  public int threads() {
    return optimizers.takeTurns() ? 1 : settings.limits().threads();
  }

  @Override
  public long seed() {
    return settings.limits().seed();
  }

  @Override
  public boolean isStopped() {
    return budget.isSpent();
  }

  @Override
  public void progress(String activity) {
    listener.activity(activity);
  }

  @Override
  public void warn(String warning) {
    synchronized (warnings) {
      if (!warnings.add(warning)) {
        return;
      }
    }
    listener.warning(warning);
  }

  @Override
  public void publish(Candidate candidate) {
    listener.solution(solution(candidate));
  }

  @Override
  public void show(Supplier<Generation> generation) {
    listener.holding();
    listener.generation(generation);
  }

  /** What a domain may ask while it describes a solution. */
  private final class SideQuestions implements Reporter.Reoptimizer {
    @Override
    public List<double[]> repeat(Problem other) {
      Method method = running;
      if (method == null) {
        return Reporter.Reoptimizer.super.repeat(other);
      }
      progress("repeating the method on other data");
      var again =
          new RunSettings(settings.solver(), settings.options(), budget.left(), settings.stop());
      List<Candidate> found =
          isStopped()
              ? List.of()
              : method.solve(new ActiveRun(other, again, RunListener.NONE)).candidates();
      if (isStopped()) {
        throw new InputException(
            budget.isStopAsked() ? "the run was stopped" : "the time ran out", "");
      }
      var check = new SolutionMaker(other, this, ActiveRun.this::warn);
      found.forEach(check::make);
      return found.stream().map(Candidate::point).toList();
    }

    @Override
    public Optional<double[]> minimize(Problem question, Expression objective) {
      if (!objective.curvature().isConvex()
          || !question.rules().stream().allMatch(Constraint::isConvex)) {
        return Optional.empty();
      }
      Backend best =
          new Solvers(installed, new Budget(SIDE_QUESTION, () -> false), ActiveRun.this::warn)
              .choose("", question);
      Outcome outcome =
          new ConvexOptimizer(question, best, ActiveRun.this::warn, Backend.Progress.NONE)
              .minimize(Subproblem.minimizing(objective));
      return outcome.isOptimal() ? Optional.of(outcome.point()) : Optional.empty();
    }
  }
}
