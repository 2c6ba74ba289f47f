package org.goalpost.cli;

import java.nio.file.Path;
import org.goalpost.io.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The model and the flags of every command that solves. Each has its own {@code --method}. */
final class RunFlags {
  @Mixin ProblemFlags problem;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 6,
      description = "End the search after this long, and show what was found.")
  double timeLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 7,
      description = "For random choices; 0 without it.")
  long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 8,
      description = "How many threads to keep busy; one on each core without it.")
  int threads;

  @Option(names = "--json", order = 9, description = "Print the whole result as JSON.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "Also write the result there as JSON, CSV, XLSX and an HTML report.")
  @Nullable Path out;

  /** What these flags ask for. */
  Request request(String method) {
    Request request =
        problem.request(method).withTimeLimit(timeLimit).withSeed(seed).withThreads(threads);
    return out == null ? request : request.withOut(out);
  }
}
