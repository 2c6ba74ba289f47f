package org.goalpost.experiment;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.goalpost.core.InputException;
import org.goalpost.engine.Failure;

/**
 * Makes the runs of a plan for another process, on any number of threads. A run is asked for by the
 * name of its file, which holds a digest of its model and settings; so a stale copy of either
 * cannot answer.
 */
public final class TrialServer implements UnaryOperator<String> {
  private final Map<String, Trial> trials = new HashMap<>();
  private String objection = "the worker's copy of the plan or of a model is another";

  /** Reads the plan. If that fails, each answer says why. */
  public TrialServer(Path plan) {
    try {
      Plan.read(plan).trials().forEach(trial -> trials.put(trial.fileName(), trial));
    } catch (InputException e) {
      objection = "on the worker, " + e.getMessage();
    }
  }

  /** The name, a tab, and the answer, on one line. */
  @Override
  public String apply(String name) {
    Trial trial = trials.get(name);
    Answer answer =
        trial == null
            ? new Answer.Faulted(Failure.BAD_INPUT, objection)
            : Answer.of(trial, () -> false);
    return name + "\t" + answer.line();
  }
}
