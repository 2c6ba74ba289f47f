package org.goalpost.ui.treatment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Setup;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.treatment.Channel;
import org.goalpost.model.treatment.DwellPosition;
import org.goalpost.ui.Log;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelFiles;

/** Makes dwell times a model's current ones, in its editor and as one undo. */
final class CurrentTimes {
  /** An optimum gives some samples exactly the prescription, and fewer digits would lose them. */
  private static final MathContext DIGITS = new MathContext(10);

  private CurrentTimes() {}

  /** Does so, or tells the user why not. */
  static void write(IFile file, List<Dwell> dwells, double[] times) {
    try {
      ModelFiles.open(file).ifPresent(model -> write(model, dwells, times));
    } catch (InputException refusal) {
      Log.refuse("Write to Model", String.valueOf(refusal.getMessage()));
    }
  }

  private static void write(EditedModel model, List<Dwell> dwells, double[] times) {
    Snapshot snapshot = model.isChecked() ? model.snapshot() : Snapshot.of(model.text());
    Problem problem =
        snapshot
            .analysis()
            .problem()
            .orElseThrow(() -> new InputException("the model has errors", "Correct them first."));
    if (!(problem.reporter() instanceof Setup.Holder holder
        && holder.setup().implant().dwells().equals(dwells))) {
      throw new InputException(
          "the model's dwell positions are no longer those of this plan", "Run it again.");
    }
    Map<String, Double> current = new HashMap<>();
    problem.current().forEach((j, time) -> current.put(problem.variables().get(j).name(), time));
    List<DwellPosition> positions = positions(snapshot);
    List<Replacement> change = new ArrayList<>();
    for (int j = 0; j < times.length; j++) {
      DwellPosition position = positions.get(j);
      String time = Spelling.number(new BigDecimal(times[j], DIGITS).doubleValue()) + " s";
      String name =
          Spelling.indexed("time", List.of(dwells.get(j).channel(), "" + dwells.get(j).number()));
      if (position.getCurrent() == null) {
        change.add(new Replacement(Spans.of(position).end(), 0, " current " + time));
      } else if (current.getOrDefault(name, Double.NaN) != times[j]) {
        change.add(Replacement.of(Spans.of(position.getCurrent()), time));
      }
    }
    if (!change.isEmpty() && model.apply(change)) {
      model.showText();
    }
  }

  private static List<DwellPosition> positions(Snapshot snapshot) {
    return snapshot.model().orElseThrow().getStatements().stream()
        .filter(Channel.class::isInstance)
        .flatMap(channel -> ((Channel) channel).getDwells().stream())
        .toList();
  }
}
