package org.goalpost.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Generation;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.threads.Daemons;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.Failure;
import org.goalpost.engine.Job;
import org.goalpost.engine.Output;
import org.goalpost.engine.Prepared;
import org.goalpost.io.run.Channel;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;

/** One run in a worker, reported to the workbench as it goes. */
final class WorkerRun {
  /** The workbench promises that Stop works within a second. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private static final Duration BETWEEN_BOUNDS = Duration.ofMillis(100);

  private final Request request;
  private final Channel channel;
  private final CompletableFuture<Void> stopAsked = new CompletableFuture<>();
  private final CompletableFuture<Void> reported = new CompletableFuture<>();
  private volatile boolean ended;

  private WorkerRun(Request request, Channel channel) {
    this.request = request;
    this.channel = channel;
  }

  /** Starts a run, after which the worker says that it is ready, or else exits. */
  static WorkerRun start(Request request, Channel channel, IntConsumer exit) {
    WorkerRun run = new WorkerRun(request, channel);
    Daemons.start("run", () -> run.report(exit));
    return run;
  }

  void stop() {
    stopAsked.complete(null);
  }

  boolean hasEnded() {
    return ended;
  }

  void awaitEnd() {
    reported.join();
  }

  private void report(IntConsumer exit) {
    try {
      Message last = outcome();
      ended = true;
      channel.send(last);
      if (leavesWorkerFit(last)) {
        channel.send(new Message.Ready());
      } else {
        exit.accept(last instanceof Message.Failed failed ? failed.exitStatus() : Subcommand.DONE);
      }
    } catch (RuntimeException | Error unsent) {
      exit.accept(Failure.of(unsent).exitStatus());
    } finally {
      reported.complete(null);
    }
  }

  /** Stop or a time limit may have left a solver at work, and a fault may have left anything. */
  private boolean leavesWorkerFit(Message last) {
    boolean cutShort =
        last instanceof Message.Finished finished
            && finished.result().seconds() >= request.timeLimit();
    boolean fault =
        last instanceof Message.Failed failed && failed.exitStatus() == Failure.OUR_FAULT;
    return !stopAsked.isDone() && !cutShort && !fault;
  }

  private Message outcome() {
    try {
      Output output = Output.of(request);
      Job job = Job.start(request, new Relay());
      stopAsked.thenRun(() -> job.stop(PATIENCE));
      Job.Ending ending = job.await();
      Optional<Result> result = ending.result();
      if (ending.failure().isPresent() || result.isEmpty()) {
        return failed(
            ending
                .failure()
                .orElseGet(
                    () -> Failure.of(new InputException("stopped before the model was read", ""))));
      }
      return new Message.Finished(written(result.get(), output));
    } catch (RuntimeException fault) {
      return failed(Failure.of(fault));
    }
  }

  /** A folder that cannot be written must not cost the user the result. */
  private Result written(Result result, Output output) {
    try {
      output.write(result).forEach(file -> channel.send(new Message.Log("Wrote " + file)));
      return result;
    } catch (InputException refusal) {
      return result.plusWarnings(refusal.diagnostics().stream().map(Prepared::sentence).toList());
    }
  }

  private static Message failed(Failure failure) {
    return new Message.Failed(failure.exitStatus(), failure.diagnostics());
  }

  /** A job calls its listener from one thread at a time. */
  private final class Relay implements EngineListener {
    private long nextBounds = System.nanoTime();

    @Override
    public void started(Result outline) {
      channel.send(new Message.Started(outline));
    }

    @Override
    public void activity(String text) {
      channel.send(new Message.Activity(text));
    }

    @Override
    public void bounds(double best, double bound) {
      if (System.nanoTime() - nextBounds >= 0) {
        nextBounds = System.nanoTime() + BETWEEN_BOUNDS.toNanos();
        channel.send(new Message.Bounds(best, bound));
      }
    }

    @Override
    public void generation(Supplier<Generation> generation) {
      channel.send(new Message.Evolved(generation.get()));
    }

    @Override
    public void solution(Solution solution) {
      channel.send(new Message.Found(solution));
    }

    @Override
    public void holding() {
      channel.send(new Message.Holding());
    }

    @Override
    public void warning(String text) {
      channel.send(new Message.Warning(text));
    }
  }
}
