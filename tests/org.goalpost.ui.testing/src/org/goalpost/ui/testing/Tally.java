package org.goalpost.ui.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints each test's outcome as it comes, and counts them. */
final class Tally implements TestExecutionListener {
  private static final int FRAMES_SHOWN = 10;

  private int passed;
  private int failed;
  private int skipped;

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    skipped++;
    System.out.println("skipped " + name(test) + ": " + reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    switch (result.getStatus()) {
      case SUCCESSFUL -> {
        if (test.isTest()) {
          passed++;
          System.out.println("passed  " + name(test));
        }
      }
      case ABORTED -> executionSkipped(test, result.getThrowable().orElseThrow().getMessage());
      case FAILED -> {
        failed++;
        System.out.println("FAILED  " + name(test));
        result.getThrowable().ifPresent(Tally::print);
      }
    }
  }

  boolean passed() {
    return failed == 0 && passed + skipped > 0;
  }

  /** Writes the counts as Surefire does, so that one sum covers every kind of test. */
  void write(Path report) throws IOException {
    System.out.printf("UI tests: %d passed, %d failed, %d skipped%n", passed, failed, skipped);
    Files.writeString(
        report,
        "<testsuite name=\"workbench\" tests=\"%d\" errors=\"0\" skipped=\"%d\" failures=\"%d\"/>%n"
            .formatted(passed + failed + skipped, skipped, failed));
  }

  private static void print(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      System.out.println("  " + cause);
      Arrays.stream(cause.getStackTrace())
          .filter(frame -> !frame.getClassName().startsWith("org.junit."))
          .limit(FRAMES_SHOWN)
          .forEach(frame -> System.out.println("      at " + frame));
    }
  }

  private static String name(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof MethodSource method
        ? method.getJavaClass().getSimpleName() + "." + test.getDisplayName()
        : test.getDisplayName();
  }
}
