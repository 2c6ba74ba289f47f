package org.goalpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the flags of every command that solves. Each has its own {@code --method}. */
final class RunFlags {
  @Parameters(paramLabel = "MODEL", description = "A .goal, .mps, .mop or .lp file.")
  Path model;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      order = 2,
      completionCandidates = Installed.SolverIds.class,
      description = "The solver. Without it, the best one present for the model.")
  String solver = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 3,
      description =
          "Set an option of the method, a param of the model, or the order of the objectives"
              + " (order=b,a). May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONSTRAINT",
      order = 4,
      description = "Add a constraint, as the model would state it. May be repeated.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "N",
      order = 5,
      description =
          "Plan for N scenarios drawn at random, whatever the model says; 0 plans for all.")
  @Nullable String sample;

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
        Request.of(model)
            .withMethod(method)
            .withSolver(solver)
            .withTimeLimit(timeLimit)
            .withSeed(seed)
            .withThreads(threads);
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new InputException(
            "--set cannot be '" + setting + "'", "Write NAME=VALUE, with no spaces around the =.");
      }
      request =
          request.withSetting(setting.substring(0, equals).strip(), setting.substring(equals + 1));
    }
    if (sample != null) {
      request = request.withSetting(Sampling.SIZE, sample);
    }
    for (String constraint : where) {
      if (constraint.isBlank()) {
        throw new InputException("--where is empty", "Give a constraint, such as 'cost <= 100'.");
      }
      request = request.withWhere(constraint);
    }
    return out == null ? request : request.withOut(out);
  }
}
