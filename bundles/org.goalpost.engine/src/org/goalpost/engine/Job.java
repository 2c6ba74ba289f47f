package org.goalpost.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.goalpost.core.method.Generation;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.jspecify.annotations.Nullable;

/**
 * A request that runs on a thread of its own, so that it can always be stopped. It keeps the
 * solutions as they are finished, and has them even if the run fails or does not answer.
 */
public final class Job {
  /**
   * How a job ended.
   *
   * @param result absent only if the model was never read
   * @param failure present if the run broke off; the result then holds what was finished before
   */
  public record Ending(Optional<Result> result, Optional<Failure> failure) {}

  /** Deeply nested models are compiled by recursion. */
  private static final long STACK_BYTES = 64L << 20;

  private final CompletableFuture<Ending> ending = new CompletableFuture<>();
  private final List<Solution> solutions = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final EngineListener listener;
  private @Nullable Result outline;
  private long startedAt;
  private volatile boolean stopAsked;
  private volatile boolean holding;

  private Job(EngineListener listener) {
    this.listener = listener;
  }

  /** Starts a request. The listener hears nothing after the job has ended. */
  public static Job start(Request request, EngineListener listener) {
    return start(request, Optional.empty(), listener);
  }

  /** The same with a cluster for a sample's replications. */
  public static Job start(
      Request request, Optional<UnaryOperator<String>> cluster, EngineListener listener) {
    Job job = new Job(listener);
    Thread thread = new Thread(null, () -> job.run(request, cluster), "engine", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  /**
   * Asks the run to stop, and leaves it behind if it has not ended after this long. A run that
   * holds plans gets more time to hand them over.
   */
  public void stop(Duration patience) {
    stopAsked = true;
    Runnable giveUp = () -> breakOff("The run was stopped.", Optional.empty());
    after(patience, () -> after(holding ? Message.Holding.PATIENCE : Duration.ZERO, giveUp));
  }

  private static void after(Duration delay, Runnable action) {
    CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(action);
  }

  /** Waits for the end. */
  public Ending await() {
    return ending.join();
  }

  private void run(Request request, Optional<UnaryOperator<String>> cluster) {
    try {
      Result result = Engine.solve(request, cluster, new Keeper(), () -> stopAsked);
      synchronized (this) {
        ending.complete(new Ending(Optional.of(result), Optional.empty()));
      }
    } catch (RuntimeException | Error fault) {
      breakOff("The run failed before its end.", Optional.of(Failure.of(fault)));
    }
  }

  private synchronized void breakOff(String note, Optional<Failure> failure) {
    Optional<Result> kept = Optional.ofNullable(outline).map(start -> soFar(start, note));
    ending.complete(new Ending(kept, failure));
  }

  private Result soFar(Result start, String note) {
    return new Result(
        start.model(),
        start.method(),
        start.solver(),
        (System.nanoTime() - startedAt) / 1e9,
        solutions.isEmpty() ? Status.STOPPED : Status.FEASIBLE,
        start.method().equals("front") ? Optional.of(false) : Optional.empty(),
        start.objectives(),
        List.copyOf(solutions),
        start.tables(),
        start.conflict(),
        Stream.concat(start.notes().stream(), Stream.of(note)).toList(),
        List.copyOf(warnings));
  }

  private synchronized void whileRunning(Runnable action) {
    if (!ending.isDone()) {
      action.run();
    }
  }

  private final class Keeper implements EngineListener {
    @Override
    public void started(Result start) {
      whileRunning(
          () -> {
            outline = start;
            startedAt = System.nanoTime();
            listener.started(start);
          });
    }

    @Override
    public void activity(String text) {
      whileRunning(() -> listener.activity(text));
    }

    @Override
    public void bounds(double best, double bound) {
      whileRunning(() -> listener.bounds(best, bound));
    }

    @Override
    public void generation(Supplier<Generation> generation) {
      whileRunning(() -> listener.generation(generation));
    }

    @Override
    public void solution(Solution solution) {
      whileRunning(
          () -> {
            solutions.add(solution);
            listener.solution(solution);
          });
    }

    @Override
    public void holding() {
      whileRunning(
          () -> {
            if (!holding) {
              holding = true;
              listener.holding();
            }
          });
    }

    @Override
    public void warning(String text) {
      whileRunning(
          () -> {
            if (warnings.add(text)) {
              listener.warning(text);
            }
          });
    }
  }
}
