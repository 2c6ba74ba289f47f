package org.goalpost.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.goalpost.engine.WarmUp;

/** Joins the command to its process: streams, Ctrl-C and exit status. */
public final class Main {
  private static final Set<String> READING_MODELS = Set.of("check", "solve", "explore", "export");

  /** How long an interrupted command may take over its results, should their reader be stuck. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(60);

  private Main() {}

  /** Runs one command, and ends the process. */
  public static void main(String[] arguments) {
    if (arguments.length > 1 && READING_MODELS.contains(arguments[0])) {
      WarmUp.languageInBackground();
    }
    PrintStream errors =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Terminal terminal =
        new Terminal(
            System.in,
            results(),
            errors,
            Boolean.getBoolean("goalpost.terminal"),
            Integer.getInteger("goalpost.columns", Terminal.UNKNOWN_WIDTH));
    // Whatever a plug-in prints must not land among the results.
    System.setOut(errors);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupted(terminal), "interrupt"));
    // Halting skips the platform's slow shutdown, and works while the hook above is waiting.
    Runtime.getRuntime().halt(Goalpost.run(terminal, arguments));
  }

  private static void interrupted(Terminal terminal) {
    if (terminal.interrupt()) {
      long end = System.nanoTime() + LAST_WORDS.toNanos();
      while (System.nanoTime() < end) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
    }
  }

  /**
   * The launcher moves standard output to another descriptor, out of reach of native solvers. Java
   * has no public way to open a descriptor by its number.
   */
  private static OutputStream results() {
    Integer number = Integer.getInteger("goalpost.stdout");
    if (number == null) {
      return new FileOutputStream(FileDescriptor.out);
    }
    try {
      Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      byNumber.setAccessible(true);
      return new FileOutputStream(byNumber.newInstance(number));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java cannot open descriptor " + number, e);
    }
  }
}
