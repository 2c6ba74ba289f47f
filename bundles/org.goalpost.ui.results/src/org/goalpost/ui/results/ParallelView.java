package org.goalpost.ui.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.report.chart.ParallelPlot;
import org.goalpost.ui.ShownResult;

/** Every objective at once, with a line for each solution. */
@SuppressWarnings("NullAway.Init")
public final class ParallelView extends ResultView {
  private PlotCanvas canvas;

  @Override
  void createContent(Composite parent) {
    canvas = filling(new PlotCanvas(parent, ParallelPlot::new));
  }

  @Override
  String invitation() {
    return "After a run, each solution is a line across all the objectives.\n\n"
        + "Drag along an axis to keep only a range of it.";
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    if (exploration.cloud().size() == 0) {
      return noSolution(shown);
    } else if (exploration.cloud().dimensions().size() < 2) {
      return Optional.of("The model has no objective to plot.");
    }
    canvas.redraw();
    return Optional.empty();
  }
}
