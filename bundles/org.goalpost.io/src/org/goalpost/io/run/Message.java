package org.goalpost.io.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.method.Generation;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/**
 * What the workbench and a worker process say to each other. A worker says {@link Ready}, is sent
 * {@link Solve}, reports as it goes, and ends the run with {@link Finished} or {@link Failed}. Then
 * it is ready again, or exits if the run may have left a solver working. Both ends come from one
 * installation, so the messages are not a stored format.
 */
public sealed interface Message {
  /** To the worker: start a run. */
  record Solve(Request request) implements Message {}

  /** To the worker: end the run now, and keep what is finished. */
  record Stop() implements Message {}

  /** To the worker: hold the dialogue that a file records, for the rest of the process's life. */
  record Explore(Request request, Path session) implements Message {}

  /** To the worker: one line of a dialogue. */
  record Say(String text) implements Message {}

  /** Where a dialogue stands. */
  record Snapshot(String json) implements Message {}

  /** The worker is warm, and waits for a run. */
  record Ready() implements Message {}

  /**
   * The model has been read.
   *
   * @param outline the model's name, the method and the objectives, with no solution yet
   */
  record Started(Result outline) implements Message {}

  /** What the run is doing now. */
  record Activity(String text) implements Message {}

  /** The solver's best value and proved bound in the present step; either may be infinite. */
  record Bounds(double best, double bound) implements Message {
    /** The distance between them, relative to the larger; infinite unless both are known. */
    public double gap() {
      if (!Double.isFinite(best) || !Double.isFinite(bound)) {
        return Double.POSITIVE_INFINITY;
      }
      return best == bound ? 0 : Math.abs(best - bound) / Math.max(Math.abs(best), Math.abs(bound));
    }
  }

  /** A finished, checked solution. The result holds the final list. */
  record Found(Solution solution) implements Message {}

  /** Where a search with a population stands. */
  record Evolved(Generation generation) implements Message {}

  /** The run has plans that it has not sent yet, so after Stop it is worth waiting for. */
  record Holding() implements Message {
    /** How much longer than other runs it is waited for. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);
  }

  /** A line for the run's log. */
  record Log(String text) implements Message {}

  /** A warning, once. The result repeats it. */
  record Warning(String text) implements Message {}

  /** The run has ended, with or without a solution. */
  record Finished(Result result) implements Message {}

  /**
   * The run could not go on. Solutions that it has sent still hold.
   *
   * @param exitStatus the command's: 2 for bad input, 3 for a fault of Goalpost or a plug-in
   */
  record Failed(int exitStatus, List<Diagnostic> diagnostics) implements Message {}
}
