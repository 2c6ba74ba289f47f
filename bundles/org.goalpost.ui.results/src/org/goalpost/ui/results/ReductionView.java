package org.goalpost.ui.results;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.analysis.reduction.Measure;
import org.goalpost.analysis.study.ReductionRequest;
import org.goalpost.analysis.study.ReductionStudy;
import org.goalpost.core.text.Numbers;

/** Which objectives of the shown result are redundant, and what it costs to do with fewer. */
@SuppressWarnings("NullAway.Init")
public final class ReductionView extends StudyView {
  private Combo size;
  private Button aggregate;
  private Button average;
  private Button normalize;

  @Override
  String invitation() {
    return "Solve a model with several objectives, or choose Show as Points on a file, to see "
        + "which objectives are redundant, and what dropping others would cost.";
  }

  @Override
  void createSettings(Composite row) {
    size = new Combo(row, SWT.READ_ONLY);
    size.add("Fewest with no error");
    size.select(0);
    size.addListener(SWT.Selection, event -> analyse());
    aggregate = checkBox(row, "Merge", "Merge objectives into weighted sums; drop none", false);
    average = checkBox(row, "By average", "Judge by the average error, not the maximum", false);
    normalize = checkBox(row, "Normalise", "Give errors as shares of each objective's range", true);
  }

  @Override
  Analysis analysis() {
    offerSizes(exploration.shown().map(shown -> shown.result().objectives().size()).orElse(1));
    int chosen = size.getSelectionIndex();
    ReductionRequest request =
        new ReductionRequest(
            chosen > 0 ? OptionalInt.of(chosen) : OptionalInt.empty(),
            0,
            aggregate.getSelection(),
            average.getSelection() ? Measure.AVERAGE : Measure.MAXIMUM,
            normalize.getSelection());
    return (points, stop) -> ReductionStudy.of(points, request, stop);
  }

  private void offerSizes(int objectives) {
    int items = Math.max(1, objectives);
    if (size.getSelectionIndex() >= items) {
      size.select(0);
    }
    while (size.getItemCount() > items) {
      size.remove(size.getItemCount() - 1);
    }
    while (size.getItemCount() < items) {
      size.add("Keep " + Numbers.count(size.getItemCount(), "objective"));
    }
  }
}
