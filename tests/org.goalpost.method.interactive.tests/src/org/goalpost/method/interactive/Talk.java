package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.method.interactive.session.Dialogues;

/** Holds a dialogue with its state machine alone. */
final class Talk {
  final ActiveRun run;
  Stage stage;

  Talk(Problem problem, String method, String solver, Map<String, String> options) {
    run = new ActiveRun(problem, RunSettings.of(solver, options), RunListener.NONE);
    stage = Dialogues.installed().named(method).get().start(run);
  }

  Talk(Problem problem, String method) {
    this(problem, method, "", Map.of());
  }

  Talk say(String text) {
    stage = stage.next(run, Reply.parse(text, stage.questions()));
    return this;
  }

  void assertRefuses(String text, String cause) {
    String message = assertThrows(InputException.class, () -> say(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  void assertSays(String words) {
    List<String> notes = stage.findings().notes();
    assertTrue(notes.stream().anyMatch(note -> note.contains(words)), notes::toString);
  }

  /** The objectives of the present proposal. */
  double[] values() {
    return stage.bars().stream().mapToDouble(Bar::value).toArray();
  }

  /** The objectives of all solutions shown, worked out from their points. */
  List<List<Double>> solutions() {
    return stage.findings().candidates().stream()
        .map(
            plan ->
                run.problem().objectives().stream()
                    .map(objective -> objective.expression().value(plan.point()) + 0.0)
                    .toList())
        .toList();
  }

  /** The row of the SWT rates for one objective: its name, its rate and the rate's basis. */
  List<Object> tradeOff(int row) {
    return stage.tables().get("trade-offs").rows().get(row);
  }
}
