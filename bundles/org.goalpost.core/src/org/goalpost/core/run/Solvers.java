package org.goalpost.core.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.neighbourhood.NeighbourhoodBackend;
import org.goalpost.core.neighbourhood.Partitioned;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.Needs;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.threshold.ThresholdBackend;
import org.goalpost.core.threshold.Thresholded;

/** Picks the solver for a problem, and remembers which ones a run has used. */
final class Solvers {
  private final Extensions<Solver> installed;
  private final Budget budget;
  private final Consumer<String> warnings;
  private final Set<String> used = Collections.synchronizedSet(new LinkedHashSet<>());
  private final LongAdder calls = new LongAdder();

  Solvers(Extensions<Solver> installed, Budget budget, Consumer<String> warnings) {
    this.installed = installed;
    this.budget = budget;
    this.warnings = warnings;
  }

  /** The solver with this id, or for an empty id the best one; refuses one that cannot do it. */
  Backend choose(String id, Problem problem) {
    Map<Capability, String> needs = Needs.of(problem);
    Extension<Solver> solver = id.isEmpty() ? best(needs.keySet(), problem) : named(id, needs);
    Supplier<Optional<Backend>> standby =
        () ->
            ranked(needs.keySet(), problem)
                .filter(other -> id.isEmpty() && !other.id().equals(solver.id()))
                .findFirst()
                .map(other -> backend(other, problem, Optional::empty));
    Backend backend = backend(solver, problem, standby);
    if (problem.reporter() instanceof Thresholded counts) {
      return new ThresholdBackend(backend, counts);
    }
    return problem.reporter() instanceof Partitioned table
        ? new NeighbourhoodBackend(backend, table, budget.left().seed())
        : backend;
  }

  /** The solver with this id, with no standby and no search above it. */
  Backend plain(String id, Problem problem) {
    return backend(named(id, Map.of()), problem, Optional::empty);
  }

  /** Whether a solver is named that gives duals, but cannot take the problem's integers. */
  boolean lacksOnlyIntegers(String id, Problem problem) {
    if (id.isEmpty()) {
      return false;
    }
    Set<Capability> offered = named(id, Map.of()).call(Solver::capabilities);
    return offered.contains(Capability.DUALS)
        && !offered.contains(Capability.INTEGERS)
        && Needs.of(problem).containsKey(Capability.INTEGERS);
  }

  /** The ids of the solvers that have been called, with {@code +} between them. */
  String used() {
    synchronized (used) {
      return String.join("+", used);
    }
  }

  long calls() {
    return calls.sum();
  }

  private Backend backend(
      Extension<Solver> solver, Problem problem, Supplier<Optional<Backend>> standby) {
    Supplier<Backend> dualSolver =
        () -> backend(best(Set.of(Capability.DUALS), problem), problem, Optional::empty);
    Runnable onUse =
        () -> {
          used.add(solver.id());
          calls.increment();
        };
    return new PluginBackend(solver, budget, onUse, dualSolver, standby, warnings, 0);
  }

  private Extension<Solver> named(String id, Map<Capability, String> needs) {
    Extension<Solver> solver = installed.named(id);
    Optional<String> obstacle = solver.call(Solver::obstacle);
    if (obstacle.isPresent()) {
      throw new InputException("solver " + id + " cannot run here", obstacle.get());
    }
    Set<Capability> offered = solver.call(Solver::capabilities);
    needs.forEach(
        (need, reason) -> {
          if (!offered.contains(need)) {
            String takes =
                need == Capability.INTEGERS ? "no integer variables" : "only integer variables";
            throw new InputException(
                "solver " + id + " takes " + takes + ", and " + reason,
                "Name another solver, or none to get the best one for this model.");
          }
        });
    return solver;
  }

  private Extension<Solver> best(Set<Capability> needs, Problem problem) {
    return ranked(needs, problem)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no solver here can take this model", "See why with: goalpost list solvers"));
  }

  private Stream<Extension<Solver>> ranked(Set<Capability> needs, Problem problem) {
    int columns = problem.variables().size();
    int integers = (int) problem.unnamedVariables().stream().filter(Variable::integer).count();
    int rows = problem.constraints().size() + problem.goals().size();
    Map<Extension<Solver>, Integer> able = new LinkedHashMap<>();
    for (Extension<Solver> solver : installed.all()) {
      ask(solver, s -> s.capabilities().containsAll(needs))
          .filter(Boolean::booleanValue)
          .flatMap(yes -> ask(solver, s -> s.suitability(columns, integers, rows)))
          .ifPresent(suitability -> able.put(solver, suitability));
    }
    // Looking for an obstacle may load native code, so it comes last.
    return able.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .filter(solver -> ask(solver, s -> s.obstacle().isEmpty()).orElse(false));
  }

  /** A broken plug-in is named and passed over. */
  private <T> Optional<T> ask(Extension<Solver> solver, Function<Solver, T> question) {
    try {
      return Optional.of(solver.call(question));
    } catch (PluginException e) {
      warnings.accept(e.getMessage() + "; it is left out.");
      return Optional.empty();
    }
  }
}
