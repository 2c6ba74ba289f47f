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

/** The model, and the flags that change what is to be solved and by which solver. */
final class ProblemFlags {
  @Parameters(paramLabel = "MODEL", description = "A .goal, .mps, .mop or .lp file.")
  Path model;

  // Picocli keeps a flag's completions under its label, so this must differ from that of --method.
  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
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

  /** What these flags ask for. */
  Request request(String method) {
    Request request = Request.of(model).withMethod(method).withSolver(solver);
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
    return request;
  }
}
