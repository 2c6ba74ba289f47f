package org.goalpost.ui.launch;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.goalpost.core.Diagnostic;
import org.goalpost.io.run.Message;
import org.jspecify.annotations.Nullable;

/**
 * One run on a worker, as the platform sees it: with a Console, and a Stop that always works. The
 * run is over with {@link Message.Finished} or {@link Message.Failed}, or when the worker exits.
 */
public final class WorkerProcess extends PlatformObject implements IProcess {
  /** Hears of the run, off the UI thread, and from one thread only. */
  public interface Listener {
    /** Each message. Log lines, warnings and faults have been put in the Console already. */
    void received(Message message);

    /**
     * The worker has gone before the run was over.
     *
     * @param crash what happened; empty if it was ended because the user asked to stop
     */
    void lost(Optional<String> crash);
  }

  /** How long a run has to wind up after Stop, which leaves time to show it within a second. */
  private static final long GRACE_MILLIS = 600;

  private static final int KILLED = 128 + 9;
  private static final int OUR_FAULT = 3;

  private final ILaunch launch;
  private final String label;
  private final Listener listener;
  private final ConsoleStreams console = new ConsoleStreams();
  private final Map<String, String> attributes = new ConcurrentHashMap<>();
  private final AtomicBoolean stopping = new AtomicBoolean();
  private final Worker worker;
  private boolean answered;
  private volatile boolean holding;
  private volatile int status = -1;

  private WorkerProcess(ILaunch launch, String label, Listener listener) throws IOException {
    this.launch = launch;
    this.label = label;
    this.listener = listener;
    worker = Workers.lend(new Relay());
    attributes.put(ATTR_PROCESS_ID, Long.toString(worker.pid()));
    // The Console's own title has a clock in it; see awaitConsole.
    attributes.put(ATTR_PROCESS_LABEL, label);
  }

  /** Takes the warm worker, and adds it to a launch. It waits to be sent something. */
  public static WorkerProcess start(ILaunch launch, String label, Listener listener)
      throws CoreException {
    try {
      WorkerProcess process = new WorkerProcess(launch, label, listener);
      Optional.ofNullable(launch.getLaunchConfiguration()).ifPresent(Configurations::remember);
      launch.addProcess(process);
      process.fire(DebugEvent.CREATE);
      return process;
    } catch (IOException e) {
      throw new CoreException(
          Status.error("The solver's process cannot start: " + e.getMessage(), e));
    }
  }

  /** Sends a message to the worker, unless the run is over. */
  public void send(Message message) {
    if (!isTerminated()) {
      worker.send(message);
    }
  }

  /** Adds a line to the Console. */
  public void log(String line) {
    console.getOutputStreamMonitor().println(line);
  }

  /** Asks the run to stop, and ends its process if it has not done so in a moment. */
  @Override
  public void terminate() {
    if (canTerminate() && !stopping.getAndSet(true)) {
      long longer = Message.Holding.PATIENCE.toMillis() + GRACE_MILLIS;
      after(GRACE_MILLIS, () -> after(holding ? longer : 0, this::killUnlessAnswered));
      send(new Message.Stop());
    }
  }

  private static void after(long millis, Runnable action) {
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(action);
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return status >= 0;
  }

  @Override
  public int getExitValue() throws DebugException {
    if (!isTerminated()) {
      throw new DebugException(Status.error("The run has not ended"));
    }
    return status;
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return console;
  }

  @Override
  public void setAttribute(String key, @Nullable String value) {
    attributes.compute(key, (name, before) -> value);
  }

  @Override
  public @Nullable String getAttribute(String key) {
    return attributes.get(key);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == ILaunch.class ? type.cast(launch) : super.getAdapter(type);
  }

  private synchronized void killUnlessAnswered() {
    if (!answered) {
      worker.kill();
    }
  }

  private void end(int exitStatus, Runnable lastWord) {
    synchronized (this) {
      answered = true;
    }
    try {
      lastWord.run();
    } finally {
      awaitConsole();
      status = exitStatus;
      fire(DebugEvent.TERMINATE);
    }
  }

  /**
   * A Console whose title changes while it is being made renames its view off the UI thread, which
   * fails. The end of a run changes the title, and the job that makes it has the run as its family.
   */
  private void awaitConsole() {
    try {
      Job.getJobManager().join(this, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void fire(int kind) {
    DebugPlugin.getDefault().fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
  }

  private String crash(int exitStatus) {
    if (exitStatus == KILLED) {
      return "The solver's process was ended by the system, perhaps for lack of memory.";
    }
    return "The solver's process crashed (status "
        + exitStatus
        + "). The Console has its last words.";
  }

  private final class Relay implements Worker.User {
    @Override
    public void received(Message message) {
      if (isTerminated()) {
        if (message instanceof Message.Ready) {
          worker.reclaim();
          Workers.offer(worker);
        }
      } else if (message instanceof Message.Finished finished) {
        end(finished.result().solutions().isEmpty() ? 1 : 0, () -> listener.received(message));
      } else if (message instanceof Message.Failed failed) {
        failed.diagnostics().stream().map(Diagnostic::toString).forEach(this::complain);
        end(failed.exitStatus(), () -> listener.received(message));
      } else {
        if (message instanceof Message.Log line) {
          log(line.text());
        } else if (message instanceof Message.Warning warning) {
          complain("warning: " + warning.text());
        } else if (message instanceof Message.Holding) {
          holding = true;
        }
        listener.received(message);
      }
    }

    @Override
    public void printed(String line) {
      log(line);
    }

    @Override
    public void exited(int exitStatus) {
      if (!isTerminated()) {
        Optional<String> crash = stopping.get() ? Optional.empty() : Optional.of(crash(exitStatus));
        crash.ifPresent(this::complain);
        end(crash.isPresent() ? OUR_FAULT : 0, () -> listener.lost(crash));
      }
      Workers.warmUp();
    }

    private void complain(String line) {
      console.getErrorStreamMonitor().println(line);
    }
  }
}
