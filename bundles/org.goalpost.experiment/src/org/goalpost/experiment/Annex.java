package org.goalpost.experiment;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.goalpost.engine.Failure;

/**
 * A second process on this machine, whose threads make the runs, so that a crash in a native solver
 * does not end the experiment. Each run that was under way then is made again in a process of its
 * own, and only one that crashes there has failed.
 */
public final class Annex implements Venue {
  private final List<String> command;
  private final Set<Correspondent> open = new HashSet<>();
  private Correspondent shared;
  private boolean closed;

  private Annex(List<String> command) {
    this.command = command;
    shared = new Correspondent(command);
    open.add(shared);
  }

  /** There is none unless the launcher's script has started this process, and so can another. */
  public static Optional<Venue> of(Path plan) {
    return Optional.ofNullable(System.getProperty("goalpost.launcher"))
        .filter(launcher -> System.getProperty("goalpost.stdout") != null)
        .map(launcher -> new Annex(List.of(launcher, "trials", "--", plan.toString())));
  }

  @Override
  public String ask(String name) {
    return shared().ask(name).orElseGet(() -> askAlone(name));
  }

  @Override
  public synchronized void close() {
    closed = true;
    open.forEach(Correspondent::close);
  }

  private String askAlone(String name) {
    Correspondent own = opened();
    try {
      return own.ask(name)
          .orElseGet(
              () ->
                  new Answer.Faulted(Failure.OUR_FAULT, "it crashed: " + own.loss().orElse(""))
                      .line());
    } finally {
      discard(own);
    }
  }

  private synchronized Correspondent shared() {
    if (shared.loss().isPresent()) {
      discard(shared);
      shared = opened();
    }
    return shared;
  }

  private synchronized Correspondent opened() {
    if (closed) {
      throw new CancellationException();
    }
    var fresh = new Correspondent(command);
    open.add(fresh);
    return fresh;
  }

  private synchronized void discard(Correspondent process) {
    process.close();
    open.remove(process);
  }
}
