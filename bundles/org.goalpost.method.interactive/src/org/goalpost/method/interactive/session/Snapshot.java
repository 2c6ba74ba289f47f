package org.goalpost.method.interactive.session;

import java.util.List;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.result.Result;

/**
 * All that is shown of an exploration at one step.
 *
 * @param result the present proposal first; its tables are the stage's, then {@link #HISTORY}
 * @param file where the exploration is saved
 */
public record Snapshot(
    Result result, List<Bar> bars, List<Question> questions, History history, String file) {
  /** The name of the result's table of all steps. */
  public static final String HISTORY = "history";
}
