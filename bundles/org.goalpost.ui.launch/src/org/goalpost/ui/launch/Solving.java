package org.goalpost.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.Verdict;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;

/** One run, from its request to its saved result. The views follow it a few times a second. */
final class Solving implements WorkerProcess.Listener {
  private static final long REFRESH_MILLIS = 250;
  private static final int MOST_FAULTS_SHOWN = 3;

  private final IFile model;
  private final Request request;
  private final String title;
  private final String fingerprint;
  private final Progress progress;
  private final Consumer<Message> watcher;
  private final CountDownLatch over = new CountDownLatch(1);
  private final AtomicBoolean refreshing = new AtomicBoolean();
  private volatile Optional<WorkerProcess> process = Optional.empty();

  Solving(IFile model, Request request, Function<String, Consumer<Message>> watchers) {
    this.model = model;
    this.request = request;
    title = SavedResults.reserveTitle(model);
    watcher = watchers.apply(title);
    fingerprint = ShownResult.fingerprintOf(model);
    progress = new Progress(model.getName(), request);
  }

  void start(ILaunch launch) throws CoreException {
    RunMarkers.clear(model);
    ShownResult first = running();
    UiThread.later(
        () -> {
          ResultSelection.get().show(first);
          Views.offer(Views.SOLUTIONS);
        });
    try {
      process = Optional.of(WorkerProcess.start(launch, title, this));
    } catch (CoreException e) {
      lost(Optional.of(e.getStatus().getMessage()));
      throw e;
    }
    log(request.commandLine());
    process.get().send(new Message.Solve(request));
    Job.create("Running " + title, this::follow).schedule();
  }

  @Override
  public void received(Message message) {
    watcher.accept(message);
    if (message instanceof Message.Finished finished) {
      finish(finished.result(), Optional.empty());
    } else if (message instanceof Message.Failed failed) {
      RunMarkers.markFaults(model, failed.diagnostics());
      lost(Optional.of(describe(failed.diagnostics())));
    } else {
      if (message instanceof Message.Activity step) {
        log(step.text());
      }
      progress.add(message);
    }
  }

  @Override
  public void lost(Optional<String> crash) {
    String end = crash.isPresent() ? "The run failed before its end" : "The run was stopped";
    Result left = progress.remains();
    List<String> note = List.of(end + ". These are the solutions that it had finished.");
    finish(left.solutions().isEmpty() ? left : left.plusNotes(note), crash);
  }

  private void follow(IProgressMonitor monitor) {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      while (!over.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          process.ifPresent(WorkerProcess::terminate);
        }
        monitor.subTask(progress.describe());
        // A busy UI thread skips a state, instead of falling behind.
        if (!refreshing.getAndSet(true)) {
          UiThread.later(this::refresh);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    if (over.getCount() > 0) {
      update(running());
    }
    refreshing.set(false);
  }

  private ShownResult running() {
    Optional<String> activity = Optional.of(progress.describe());
    return new ShownResult(title, model, fingerprint, progress.soFar(), activity, Optional.empty());
  }

  private void finish(Result result, Optional<String> failure) {
    over.countDown();
    ShownResult shown = ended(result, failure);
    // With nothing to choose between, the plan or the repair is what the user wants next.
    boolean lone = result.solutions().size() == 1 || !result.conflict().isEmpty();
    UiThread.later(
        () -> {
          if (update(shown) && lone) {
            Views.offer(Views.DETAILS);
          }
        });
    RunMarkers.markConflict(model, result.conflict());
    if (failure.isEmpty()) {
      log(Verdict.of(result));
      result.notes().forEach(this::log);
    }
    try {
      if (result.status() != Status.STOPPED) {
        log("Saved as " + SavedResults.save(shown, request.commandLine()).getFullPath());
      }
    } catch (InputException e) {
      String reason = "The result is not saved: " + e.getMessage();
      log(reason);
      UiThread.later(
          () -> update(ended(result, Optional.of(failure.map(f -> f + "\n").orElse("") + reason))));
    } finally {
      SavedResults.release(model, title);
    }
  }

  private ShownResult ended(Result result, Optional<String> failure) {
    return new ShownResult(title, model, fingerprint, result, Optional.empty(), failure);
  }

  /** The user may have turned to another result meanwhile, and is left with it. */
  private static boolean update(ShownResult state) {
    boolean shown = ResultSelection.get().shown().filter(state::isSameRun).isPresent();
    if (shown) {
      ResultSelection.get().update(state);
    }
    return shown;
  }

  private void log(String line) {
    process.ifPresent(running -> running.log(line));
  }

  private String describe(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors =
        diagnostics.stream().filter(d -> d.severity() == Diagnostic.Severity.ERROR).toList();
    int more = errors.size() - MOST_FAULTS_SHOWN;
    return errors.stream()
        .limit(MOST_FAULTS_SHOWN)
        .map(fault -> fault.toString().replace(request.model().toString(), model.getName()))
        .collect(
            Collectors.joining("\n", "", more > 0 ? "\nThe Console has " + more + " more." : ""));
  }
}
