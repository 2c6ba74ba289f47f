package org.goalpost.ui.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints each test's outcome as it comes, and counts them. */
final class Tally implements TestExecutionListener {
  private static final int FRAMES_SHOWN = 10;

  private final List<String> failures = new ArrayList<>();
  private int passed;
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
        String causes = result.getThrowable().map(Tally::causes).orElse("");
        failures.add(name(test) + " <<< FAILURE!\n" + causes);
        System.out.print("FAILED  " + name(test) + "\n" + causes);
      }
    }
  }

  boolean passed() {
    return failures.isEmpty() && passed + skipped > 0;
  }

  /** Writes counts and failures as Surefire does, so that one summary covers every kind of test. */
  void write(Path report) throws IOException {
    int failed = failures.size();
    System.out.printf("UI tests: %d passed, %d failed, %d skipped%n", passed, failed, skipped);
    Files.writeString(
        report,
        "<testsuite name=\"workbench\" tests=\"%d\" errors=\"0\" skipped=\"%d\" failures=\"%d\"/>%n"
            .formatted(passed + failed + skipped, skipped, failed));
    Files.write(report.resolveSibling("workbench.txt"), failures);
  }

  private static String causes(Throwable failure) {
    StringBuilder text = new StringBuilder();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      text.append("  ").append(cause).append('\n');
      Arrays.stream(cause.getStackTrace())
          .filter(frame -> !frame.getClassName().startsWith("org.junit."))
          .limit(FRAMES_SHOWN)
          .forEach(frame -> text.append("      at ").append(frame).append('\n'));
    }
    return text.toString();
  }

  private static String name(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof MethodSource method
        ? method.getJavaClass().getSimpleName() + "." + test.getDisplayName()
        : test.getDisplayName();
  }
}
