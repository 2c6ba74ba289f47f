package org.goalpost.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Waits on the UI thread, and keeps the workbench alive meanwhile. */
public final class Wait {
  private static final Duration PATIENCE =
      Duration.ofSeconds(
          Long.parseLong(System.getenv().getOrDefault("GOALPOST_TEST_PATIENCE", "180")));
  private static final int POLL_MILLIS = 25;

  private Wait() {}

  /** Returns when a condition holds; fails, with a screenshot, if it never does. */
  public static void until(String what, Callable<Boolean> condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    try {
      for (idle(); !condition.call(); idle()) {
        if (System.nanoTime() > end) {
          fail("Waited in vain until " + what + "; see " + Screenshot.take("timeout"));
        }
        Display.getCurrent().timerExec(POLL_MILLIS, () -> {});
        Display.getCurrent().sleep();
      }
    } catch (Exception e) {
      fail("While waiting until " + what, e);
    }
  }

  /** Returns something as soon as it is there. */
  public static <T> T value(String what, Supplier<Optional<T>> search) {
    until("there is " + what, () -> search.get().isPresent());
    return search.get().orElseThrow();
  }

  /** Handles the events that are queued now. */
  public static void idle() {
    Display display = Display.getCurrent();
    int handled = 0;
    while (handled < 10_000 && display.readAndDispatch()) {
      handled++;
    }
  }

  /** Lets time pass, for painting or between clicks. No assertion may rest on it. */
  public static void pause(int millis) {
    long end = System.nanoTime() + millis * 1_000_000L;
    until("time has passed", () -> System.nanoTime() >= end);
  }

  /**
   * Does something that opens a dialog, and works in that dialog. A modal dialog holds the thread
   * until it closes, so the work runs from inside its event loop; if it fails, the dialog is
   * closed.
   */
  public static void dialog(String title, Executable opener, ThrowingConsumer<Shell> work) {
    Display display = Display.getCurrent();
    List<Throwable> faults = new ArrayList<>();
    boolean[] over = {false};
    long end = System.nanoTime() + PATIENCE.toNanos();
    display.timerExec(
        POLL_MILLIS,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> shell = Find.shell(title);
            if (shell.isEmpty() && !over[0] && System.nanoTime() < end) {
              display.timerExec(POLL_MILLIS, this);
              return;
            }
            try {
              Shell dialog = shell.orElseThrow(() -> new AssertionError("No dialog " + title));
              dialog.forceActive();
              pause(200);
              work.accept(dialog);
            } catch (Throwable fault) {
              faults.add(fault);
              closeDialogs();
            }
            over[0] = true;
          }
        });
    try {
      opener.execute();
      until("the dialog " + title + " is done with", () -> over[0]);
    } catch (Throwable fault) {
      faults.add(fault);
    }
    if (!faults.isEmpty()) {
      fail("In the dialog " + title + ": " + faults.get(0), faults.get(0));
    }
  }

  static void closeDialogs() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed()
          && shell.isVisible()
          && shell.getParent() != null
          && (shell.getStyle() & SWT.TITLE) != 0) {
        shell.close();
      }
    }
  }
}
