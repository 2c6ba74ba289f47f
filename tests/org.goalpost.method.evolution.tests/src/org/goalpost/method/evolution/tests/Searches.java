package org.goalpost.method.evolution.tests;

import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.language.source.Changes;
import org.goalpost.testing.Models;
import org.goalpost.testing.Runs;

/** Runs evolutionary methods on models that are given as text. */
public final class Searches {
  private Searches() {}

  /** Statements are separated by semicolons. */
  public static Problem model(String text) {
    return Models.parse(text).compileNonlinear(Changes.NONE);
  }

  /** A test problem at the size of Bader and Zitzler's study. */
  public static Problem benchmark(String name, int objectives) {
    return model("benchmark B; problem " + name + " { objectives " + objectives + " }");
  }

  /** Options are written as {@code name=value}. */
  public static RunSettings settings(long seed, int threads, String... options) {
    return new RunSettings(
        "", Runs.options(options), Limits.NONE.withSeed(seed).withThreads(threads), () -> false);
  }

  /** Runs a method to its end. */
  public static Result solve(
      Problem problem, String method, long seed, int threads, String... options) {
    return ActiveRun.solve(problem, method, settings(seed, threads, options), RunListener.NONE);
  }

  /** The objectives of each solution. */
  public static double[][] points(Result result) {
    return result.solutions().stream()
        .map(solution -> solution.objectives().values().stream().mapToDouble(v -> v).toArray())
        .toArray(double[][]::new);
  }
}
