package org.goalpost.cli;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.Failure;
import org.goalpost.io.run.Channel;
import org.goalpost.io.run.Message;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.method.interactive.session.SnapshotJson;

/**
 * An exploration for the workbench, which has the worker until it exits. Each line is answered with
 * one snapshot. Steps are worked out on another thread, so that Stop is heard meanwhile.
 */
final class WorkerExploration implements EngineListener {
  private final Channel channel;
  private volatile boolean stopAsked;

  private WorkerExploration(Channel channel) {
    this.channel = channel;
  }

  /** Returns when the workbench ends the exploration, or has gone. Every step is saved by then. */
  static void serve(Message.Explore request, Channel channel) {
    new WorkerExploration(channel).serve(request);
  }

  @Override
  public void activity(String text) {
    channel.send(new Message.Activity(text));
  }

  private void serve(Message.Explore request) {
    CompletableFuture<Explorer> work = CompletableFuture.supplyAsync(() -> open(request));
    for (Optional<Message> next = channel.receive();
        next.isPresent() && !(next.get() instanceof Message.Stop);
        next = channel.receive()) {
      if (next.get() instanceof Message.Say line) {
        stopAsked = line.text().equals(Snapshot.STOP);
        work = stopAsked ? work : work.thenApplyAsync(explorer -> follow(explorer, line.text()));
      }
    }
  }

  private Explorer open(Message.Explore request) {
    try {
      Explorer explorer =
          new Explorer(request.request(), Optional.of(request.session()), this, () -> stopAsked);
      send(explorer.snapshot());
      return explorer;
    } catch (RuntimeException | Error fault) {
      throw end(fault);
    }
  }

  private Explorer follow(Explorer explorer, String line) {
    try {
      send(explorer.say(line));
      return explorer;
    } catch (RuntimeException | Error fault) {
      throw end(fault);
    }
  }

  private void send(Snapshot snapshot) {
    channel.send(new Message.Snapshot(SnapshotJson.write(snapshot)));
  }

  private IllegalStateException end(Throwable fault) {
    Failure failure = Failure.of(fault);
    channel.send(new Message.Failed(failure.exitStatus(), failure.diagnostics()));
    Runtime.getRuntime().halt(failure.exitStatus());
    return new IllegalStateException(fault);
  }
}
