package org.goalpost.ui.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.goalpost.core.threads.Daemons;
import org.goalpost.io.run.Channel;
import org.goalpost.io.run.Message;
import org.jspecify.annotations.Nullable;

/** The engine in a process of its own. It ends by itself when the workbench does. */
final class Worker {
  /** Who uses the worker now. It is called from the worker's threads. */
  interface User {
    void received(Message message);

    /** A line that a solver or the Java machine wrote. */
    void printed(String line);

    void exited(int status);
  }

  private final Process process;
  private final Channel channel;
  private volatile @Nullable User user;
  private volatile boolean exited;

  /**
   * Starts one.
   *
   * @param folder where it works, and where the Java machine leaves its account of a crash
   */
  Worker(List<String> command, Path folder) throws IOException {
    process = new ProcessBuilder(command).directory(folder.toFile()).start();
    channel = new Channel(process.getInputStream(), process.getOutputStream());
    Thread output = Daemons.start("Goalpost worker output", this::relayOutput);
    Daemons.start("Goalpost worker messages", () -> relayMessages(output));
  }

  /** Hands it to a user, unless it has exited. */
  synchronized boolean lend(User next) {
    user = exited ? null : next;
    return !exited;
  }

  /** Ends a loan. What the worker says from now on goes unheard. */
  void reclaim() {
    user = null;
  }

  void send(Message message) {
    channel.send(message);
  }

  long pid() {
    return process.pid();
  }

  /** Through its handle, which leaves the pipes open: solutions still in them are read. */
  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  private void relayMessages(Thread output) {
    try {
      for (Optional<Message> next = channel.receive(); next.isPresent(); next = channel.receive()) {
        User now = user;
        if (now != null) {
          now.received(next.get());
        } else if (next.get() instanceof Message.Ready) {
          Workers.offer(this);
        }
      }
    } finally {
      end(output);
    }
  }

  private void end(Thread output) {
    try {
      output.join(200);
      if (!process.waitFor(1, TimeUnit.SECONDS)) {
        kill();
      }
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
    }
    int status = process.onExit().join().exitValue();
    User last;
    synchronized (this) {
      exited = true;
      last = user;
    }
    if (last != null) {
      last.exited(status);
    }
  }

  private void relayOutput() {
    try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        User now = user;
        if (now != null) {
          now.printed(line);
        }
      }
    } catch (IOException closed) {
      // The process has gone, which the other thread reports.
    }
  }
}
