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
 * @param refusal why the last reply was not followed; empty if it was
 */
public record Snapshot(
    Result result,
    List<Bar> bars,
    List<Question> questions,
    History history,
    String file,
    String refusal) {
  /** The name of the result's table of all steps. */
  public static final String HISTORY = "history";

  /** What the workbench says to give up the step that is being worked out. */
  public static final String STOP = "stop";

  /** The same with another result. */
  public Snapshot with(Result other) {
    return new Snapshot(other, bars, questions, history, file, refusal);
  }

  /** The same after a reply that could not be followed. */
  public Snapshot refusing(String reason) {
    return new Snapshot(result, bars, questions, history, file, reason);
  }

  /** Reads: Step 3, accepted: solution 2 (NIMBUS). */
  public String heading() {
    String step = "Step " + history.at() + (history.at() == history.accepted() ? ", accepted" : "");
    return result.solutions().stream()
        .findFirst()
        .map(
            plan -> step + ": " + plan.label() + (plan.proved() ? "" : ", not proved nondominated"))
        .orElse(step);
  }
}
