package org.goalpost.ui.interactive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.core.Diagnostic;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.method.interactive.session.SnapshotJson;
import org.goalpost.ui.Listeners;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunMarkers;
import org.goalpost.ui.launch.WorkerProcess;
import org.jspecify.annotations.Nullable;

/**
 * The workbench's side of an exploration, whose solving is done by a worker. There is one at a
 * time. Its state belongs to the UI thread.
 */
final class Conversation implements WorkerProcess.Listener {
  private static final Listeners LISTENERS = new Listeners();
  private static @Nullable Conversation present;

  private final IFile model;
  private final String fingerprint;
  private final ILaunch launch;
  private Path session;
  private Optional<WorkerProcess> process = Optional.empty();
  private Optional<Snapshot> snapshot = Optional.empty();
  private Optional<String> activity = Optional.of("starting");
  private String trouble = "";
  private boolean over;

  private Conversation(ILaunch launch, IFile model, Path session) {
    this.launch = launch;
    this.model = model;
    this.session = session;
    fingerprint = ShownResult.fingerprintOf(model);
  }

  /** Starts one, from any thread. The one before it ends; it has been saved. */
  static void start(ILaunch launch, IFile model, Request request, Path session)
      throws CoreException {
    Conversation next = new Conversation(launch, model, session);
    RunMarkers.clear(model);
    WorkerProcess worker = WorkerProcess.start(launch, next.title(), next);
    UiThread.later(
        () -> {
          present().flatMap(before -> before.process).ifPresent(WorkerProcess::terminate);
          next.process = Optional.of(worker);
          present = next;
          Views.reveal(HistoryView.ID);
          Views.reveal(ExplorationView.ID);
          next.announce();
        });
    worker.log(commandLine(request, session));
    worker.send(new Message.Explore(request, session));
  }

  static String commandLine(Request request, Path session) {
    String quoted = "'" + session.toString().replace("'", "'\\''") + "'";
    return request.commandLine("explore") + " --session " + quoted;
  }

  static Optional<Conversation> present() {
    return Optional.ofNullable(present);
  }

  /** Says a line to the present one, if it waits for one. */
  static void tell(String line) {
    present().ifPresent(talk -> talk.say(line));
  }

  /** Runs an action after each change, for as long as the widget lives. */
  static void listen(Widget owner, Runnable action) {
    LISTENERS.add(owner, action);
  }

  String title() {
    return String.valueOf(session.getFileName());
  }

  Optional<Snapshot> snapshot() {
    return snapshot;
  }

  /** What the worker is doing, if it is not waiting for a reply. */
  Optional<String> activity() {
    return activity;
  }

  /** Why the last reply was refused, or the exploration broke off; may be empty. */
  String trouble() {
    return trouble;
  }

  boolean isOver() {
    return over;
  }

  boolean isWaiting() {
    return !over && activity.isEmpty();
  }

  private void say(String line) {
    if (isWaiting()) {
      activity = Optional.of("working");
      trouble = "";
      process.ifPresent(worker -> worker.send(new Message.Say(line)));
      announce();
    }
  }

  /** Gives up the step that is being worked out. */
  void stopStep() {
    process.ifPresent(worker -> worker.send(new Message.Say(Snapshot.STOP)));
  }

  /** Starts a new worker where this one ended. */
  void resume() {
    if (Files.exists(session)) {
      ExploreDelegate.resume(model, session);
    } else {
      Configurations.run(launch.getLaunchConfiguration());
    }
  }

  @Override
  public void received(Message message) {
    if (message instanceof Message.Activity step) {
      change(() -> activity = Optional.of(step.text()));
    } else if (message instanceof Message.Snapshot sent) {
      Snapshot next = SnapshotJson.read(sent.json());
      RunMarkers.markConflict(model, next.result().conflict());
      WorkspaceFiles.find(Path.of(next.file())).ifPresent(SavedResults::refresh);
      change(() -> arrive(next));
    } else if (message instanceof Message.Failed failed) {
      RunMarkers.markFaults(model, failed.diagnostics());
      lost(
          Optional.of(
              failed.diagnostics().stream()
                  .filter(fault -> fault.severity() == Diagnostic.Severity.ERROR)
                  .limit(3)
                  .map(Diagnostic::toString)
                  .collect(Collectors.joining("\n"))));
    }
  }

  @Override
  public void lost(Optional<String> crash) {
    change(
        () -> {
          over = true;
          activity = Optional.empty();
          trouble = crash.orElse("");
        });
  }

  private void arrive(Snapshot next) {
    activity = Optional.empty();
    trouble = next.refusal();
    if (!trouble.isEmpty()) {
      trouble = "Not taken: " + trouble;
    } else {
      snapshot = Optional.of(next);
      session = Path.of(next.file());
      if (present == this) {
        ResultSelection.get()
            .show(ShownResult.finished(title(), model, fingerprint, next.result()));
      }
    }
  }

  private void change(Runnable change) {
    UiThread.later(
        () -> {
          change.run();
          announce();
        });
  }

  private void announce() {
    if (present == this) {
      LISTENERS.announce();
    }
  }
}
