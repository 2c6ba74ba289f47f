package org.goalpost.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.report.chart.Bars;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;

/** How the chosen solution does on each goal and objective. */
@SuppressWarnings("NullAway.Init")
public final class AchievementView extends ResultView {
  private PictureCanvas canvas;

  @Override
  void createContent(Composite parent) {
    canvas = filling(new PictureCanvas(parent));
  }

  @Override
  String invitation() {
    return "After a run, bars show how the chosen solution does on each goal and objective.";
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    List<Integer> picked = ResultSelection.get().picked();
    if (picked.isEmpty()) {
      return noSolution(shown);
    }
    int chosen = picked.get(0);
    Bars bars =
        Bars.of(shown.result().solutions().get(chosen), chosen, exploration.cloud().dimensions());
    canvas.show(bars);
    return bars.bars().isEmpty()
        ? Optional.of("The model has no goal or objective.")
        : Optional.empty();
  }
}
