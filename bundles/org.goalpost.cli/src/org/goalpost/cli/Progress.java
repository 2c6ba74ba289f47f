package org.goalpost.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.Timer;
import java.util.TimerTask;
import org.goalpost.cli.text.Text;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.engine.EngineListener;
import org.goalpost.io.run.Message;

/**
 * Shows that a long run is alive: on one line that is rewritten for someone who watches, or else in
 * a few lines for a log. A short run shows nothing.
 */
final class Progress implements EngineListener, AutoCloseable {
  private static final long TICK_MILLISECONDS = 250;
  private static final double FIRST_LIVE_SECONDS = 1;
  private static final double FIRST_LOGGED_SECONDS = 5;
  private static final double LONGEST_SILENCE_SECONDS = 60;
  private static final Message.Bounds UNKNOWN =
      new Message.Bounds(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  private final Terminal terminal;
  private final Timer timer = new Timer("progress", true);
  private final long startedAt = System.nanoTime();
  private List<String> warned = List.of();
  private String activity = "";
  private Message.Bounds bounds = UNKNOWN;
  private int found;
  private boolean stopping;
  private int shownWidth;
  private double nextSeconds;

  Progress(Terminal terminal) {
    this.terminal = terminal;
    nextSeconds = terminal.isLive() ? FIRST_LIVE_SECONDS : FIRST_LOGGED_SECONDS;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        TICK_MILLISECONDS,
        TICK_MILLISECONDS);
  }

  /** Doubts about the model come at once, while it is still cheap to stop and mend it. */
  @Override
  public synchronized void started(Result outline) {
    erase();
    warned = outline.warnings();
    warned.forEach(terminal::warn);
  }

  @Override
  public synchronized void activity(String text) {
    activity = text;
    bounds = UNKNOWN;
  }

  @Override
  public synchronized void bounds(double best, double bound) {
    bounds = new Message.Bounds(best, bound);
  }

  @Override
  public synchronized void solution(Solution solution) {
    found++;
  }

  synchronized void stopping() {
    stopping = true;
    // The terminal has echoed ^C after the line.
    shownWidth += terminal.isLive() ? 2 : 0;
  }

  /** The warnings that have been shown. */
  synchronized List<String> warned() {
    return warned;
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    nextSeconds = Double.POSITIVE_INFINITY;
    erase();
  }

  private synchronized void tick() {
    double seconds = (System.nanoTime() - startedAt) / 1e9;
    if (seconds < nextSeconds) {
      return;
    }
    if (terminal.isLive()) {
      String line = Text.clip(line(seconds), Math.min(terminal.width(), Text.PROSE_WIDTH) - 3);
      terminal.errors().print("\r" + line + " ".repeat(Math.max(0, shownWidth - Text.width(line))));
      terminal.errors().flush();
      shownWidth = Math.max(shownWidth, Text.width(line));
    } else {
      terminal.say(line(seconds));
      nextSeconds += Math.min(nextSeconds, LONGEST_SILENCE_SECONDS);
    }
  }

  /**
   * The solver's best value is that of the present step, not of an objective; its gap says more.
   */
  private String line(double seconds) {
    StringJoiner parts =
        new StringJoiner(", ", "[" + Numbers.seconds(Math.floor(seconds)) + "] ", "");
    parts.add(stopping ? "stopping" : Text.printable(activity));
    if (bounds.gap() < 1) {
      parts.add("gap " + Numbers.percent(bounds.gap()));
    }
    if (found > 0) {
      parts.add(Numbers.count(found, "solution") + " so far");
    }
    return parts.toString();
  }

  private void erase() {
    if (shownWidth > 0) {
      terminal.errors().print("\r" + " ".repeat(shownWidth) + "\r");
      terminal.errors().flush();
      shownWidth = 0;
    }
  }
}
