package org.goalpost.core.run;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.core.threads.Daemons;
import org.goalpost.core.threads.Faults;

/**
 * Calls a contributed solver, and leaves it behind if it cannot be stopped. Where it fails and the
 * user named no solver, a standby takes that step.
 */
final class PluginBackend implements Backend {
  private static final ExecutorService UNSTOPPABLE =
      Executors.newCachedThreadPool(Daemons.named("solver"));

  private static final long POLL_MILLISECONDS = 50;

  /** How long a solver may overrun the time limit to hand over its best values. */
  private static final double GRACE_SECONDS = 3;

  private final Extension<Solver> solver;
  private final Set<Capability> capabilities;
  private final Budget budget;
  private final Runnable onUse;
  private final Supplier<Backend> dualSolver;
  private final Supplier<Optional<Backend>> standby;
  private final Consumer<String> warnings;
  private final double gap;

  PluginBackend(
      Extension<Solver> solver,
      Budget budget,
      Runnable onUse,
      Supplier<Backend> dualSolver,
      Supplier<Optional<Backend>> standby,
      Consumer<String> warnings,
      double gap) {
    this.gap = gap;
    this.solver = solver;
    this.capabilities = solver.call(Solver::capabilities);
    this.budget = budget;
    this.onUse = onUse;
    this.dualSolver = dualSolver;
    this.standby = standby;
    this.warnings = warnings;
  }

  @Override
  public String name() {
    return solver.toString();
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public boolean isSpent() {
    return budget.isSpent();
  }

  @Override
  public double gap() {
    return gap;
  }

  @Override
  public Backend withGap(double share) {
    return new PluginBackend(solver, budget, onUse, dualSolver, standby, warnings, share);
  }

  @Override
  public Series open(Program shape) {
    // A solver that may have to be left behind cannot keep a session on this thread.
    return capabilities.contains(Capability.INTERRUPT)
        ? new WarmSeries(solver, shape, budget, onUse, this)
        : Backend.super.open(shape);
  }

  @Override
  public Backend withDuals() {
    return capabilities.contains(Capability.DUALS) ? this : dualSolver.get();
  }

  @Override
  public Answer solve(Program program, Progress progress) {
    return solve(program, progress, Effort.FULL);
  }

  @Override
  public Answer solve(Program program, Progress progress, Effort effort) {
    try {
      return attempt(program, progress, effort);
    } catch (SolverException e) {
      Backend other = standby.get().orElseThrow(() -> e);
      Answer answer = other.withGap(gap).solve(program, progress, effort);
      warnings.accept(
          "A step on which " + name() + " failed was taken over by " + other.name() + ".");
      return answer;
    }
  }

  private Answer attempt(Program program, Progress progress, Effort effort) {
    onUse.run();
    if (budget.isSpent()) {
      return Answer.none(Answer.Kind.STOPPED);
    }
    SolverMonitor monitor =
        new SolverMonitor() {
          private volatile boolean satisfied;

          @Override
          public boolean isStopped() {
            return satisfied || budget.isStopAsked();
          }

          @Override
          public void progress(double best, double bound) {
            if (effort.firstSolution() && Double.isFinite(best)) {
              satisfied = true;
            }
            progress.report(best, bound);
          }
        };
    Supplier<Answer> call = () -> call(program, monitor, effort);
    return capabilities.contains(Capability.INTERRUPT)
        ? call.get()
        : await(UNSTOPPABLE.submit(call::get));
  }

  private Answer call(Program program, SolverMonitor monitor, Effort effort) {
    Limits left = budget.left().withGap(gap).withNodes(effort.nodes());
    Limits limits = left.withSeconds(Math.max(Math.min(left.seconds(), effort.seconds()), 1e-3));
    try {
      return solver.call(
          s -> Objects.requireNonNull(s.solve(program, limits, monitor), "no answer"));
    } catch (PluginException e) {
      throw new SolverException(String.valueOf(e.getMessage()), e);
    }
  }

  private Answer await(Future<Answer> answer) {
    try {
      while (!budget.isStopAsked() && budget.left().seconds() > -GRACE_SECONDS) {
        Optional<Answer> ready = poll(answer);
        if (ready.isPresent()) {
          return ready.get();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Answer.none(Answer.Kind.STOPPED);
  }

  private static Optional<Answer> poll(Future<Answer> answer) throws InterruptedException {
    try {
      return Optional.of(answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw Faults.unchecked(e);
    }
  }
}
