package org.goalpost.ui.tests.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.goalpost.core.result.Result;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.LineChart;
import org.goalpost.report.chart.Picture;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.results.ResultPage;

/** What a domain contributes: a page and a picture, here for results with one particular note. */
public final class SampleDomain implements Illustrator, ResultPage {
  static final String MARK = "Of the sample domain.";

  @Override
  public boolean suits(Result result) {
    return result.notes().contains(MARK);
  }

  @Override
  public Control create(Composite parent) {
    Label label = new Label(parent, SWT.NONE);
    Runnable follow = () -> label.setText("Picked " + ResultSelection.get().picked());
    ResultSelection.get().listen(label, follow);
    follow.run();
    return label;
  }

  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    if (!suits(result)) {
      return List.of();
    } else if (position == 4) {
      throw new IllegalStateException("out of ink");
    }
    double[] days = {1, 2, 3};
    return List.of(
        new LineChart(
            "Stock",
            "day",
            "tonnes",
            List.of(
                new LineChart.Series("oak", days, new double[] {position, 5, 3}),
                new LineChart.Series("pine", days, new double[] {4, 1, 2}))));
  }
}
