package org.goalpost.experiment;

import java.util.Locale;
import java.util.Optional;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.core.result.Result;

/** What is kept in memory of a run that has ended. */
sealed interface Outcome {
  Trial trial();

  /** A run with a result; it has no front if it found no solution. */
  record Finished(Trial trial, String status, double seconds, Optional<PointSet> front)
      implements Outcome {
    static Finished of(Trial trial, Result result) {
      return new Finished(
          trial,
          result.status().name().toLowerCase(Locale.ROOT),
          result.seconds(),
          result.solutions().isEmpty()
              ? Optional.empty()
              : Optional.of(PointSet.of(result, trial.label())));
    }
  }

  record Failed(Trial trial, int exitStatus, String cause) implements Outcome {}
}
